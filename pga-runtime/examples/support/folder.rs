//! The command line of an example that writes files into a folder.

#![allow(dead_code, reason = "each example writes one kind of file")]

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use pga_runtime::draw::Picture;

/// Prints a line. The files are still written if the reader has gone, as `head` does.
macro_rules! say {
    ($($format:tt)*) => {{
        use std::io::Write as _;
        let _ = writeln!(std::io::stdout(), $($format)*);
    }};
}

/// The folder that the files go in.
pub struct Folder(PathBuf);

impl Folder {
    /// Writes `name.svg`, and says where.
    pub fn save<const D: usize>(&self, name: &str, picture: &Picture<D>) -> std::io::Result<()> {
        let path = self.0.join(format!("{name}.svg"));
        picture.save(&path)?;
        say!("   wrote {}", path.display());
        Ok(())
    }

    /// Writes the file `name`, and says where.
    pub fn write(&self, name: &str, text: &str) -> Result<(), String> {
        let path = self.0.join(name);
        fs::write(&path, text)
            .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        say!("   wrote {}", path.display());
        Ok(())
    }
}

/// Runs `job` on the folder that the only argument names, or else on `target/{what}`.
pub fn run(what: &str, job: impl FnOnce(&Folder) -> Result<(), Box<dyn Error>>) -> ExitCode {
    let name = env!("CARGO_CRATE_NAME");
    let usage =
        format!("usage: {name} [FOLDER]\nWrites {what} in FOLDER, or else in target/{what}.");
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let path = match &arguments[..] {
        [] => Path::new("target").join(what),
        [flag] if flag == "-h" || flag == "--help" => {
            say!("{usage}");
            return ExitCode::SUCCESS;
        }
        [path] if !path.to_string_lossy().starts_with('-') => PathBuf::from(path),
        _ => {
            eprintln!("{usage}");
            return ExitCode::from(2);
        }
    };
    let outcome = match fs::create_dir_all(&path) {
        Ok(()) => job(&Folder(path)),
        Err(error) => Err(format!("cannot make the folder {}: {error}", path.display()).into()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
