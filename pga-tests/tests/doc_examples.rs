//! Every type of `pga2d` and `pga3d` has an example in its docs, and a user's module has none.

use std::fs;
use std::path::Path;
use std::process::Command;

use proc_macro2::{TokenStream, TokenTree};

const FENCE: &str = "```";

const USER_MODULES: &str = "
    use pga_runtime::derive_algebra;
    #[derive_algebra(p = 2, r = 1)] pub mod plane {}
    #[derive_algebra(p = 3, r = 1)] pub mod space { #[blades(e1, e2, e0)] pub struct Wall; }
    #[derive_algebra(p = 4, r = 1)] pub mod hyperspace {}
    #[derive_algebra(p = 3, geometry = elliptic)] pub mod sphere {}
    #[derive_algebra(p = 1, q = 3)] pub mod spacetime {}";

/// What `cargo expand` prints for the package in `folder`.
fn expansion(folder: &Path, features: &str) -> String {
    let output = Command::new(env!("CARGO"))
        .current_dir(folder)
        .args(["rustc", "--quiet", "--lib", "--profile=check"])
        .args(["--no-default-features", "--features", features])
        .arg(concat!(
            "--target-dir=",
            env!("CARGO_TARGET_TMPDIR"),
            "/expansion"
        ))
        .args(["--", "-Zunpretty=expanded"])
        .env("RUSTC_BOOTSTRAP", "1")
        .output()
        .expect("cargo runs");
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{errors}");
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn runtime() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../pga-runtime"))
}

/// The body of the module `name`.
fn module(tokens: &[TokenTree], name: &str) -> TokenStream {
    let body = tokens.windows(3).find_map(|window| match window {
        [
            TokenTree::Ident(keyword),
            TokenTree::Ident(found),
            TokenTree::Group(body),
        ] if keyword == "mod" && found == name => Some(body.stream()),
        _ => None,
    });
    body.expect("the module exists")
}

/// Adds each public type at any depth, with whether its attributes hold a code block.
fn public_types(block: TokenStream, types: &mut Vec<(String, bool)>) {
    let tokens = Vec::from_iter(block);
    for (place, token) in tokens.iter().enumerate() {
        match &tokens[place..] {
            [
                TokenTree::Ident(visibility),
                TokenTree::Ident(keyword),
                name,
                ..,
            ] if visibility == "pub" && (keyword == "struct" || keyword == "enum") => {
                let pairs = tokens[..place].rchunks_exact(2);
                let mut attributes = pairs.take_while(|pair| pair[0].to_string() == "#");
                let has_example = attributes.any(|pair| pair[1].to_string().contains(FENCE));
                types.push((name.to_string(), has_example));
            }
            _ => {}
        }
        if let TokenTree::Group(group) = token {
            public_types(group.stream(), types);
        }
    }
}

#[test]
fn every_type_of_the_ready_made_modules_has_an_example() {
    let text = expansion(runtime(), "pga2d,pga3d,mechanics");
    let tokens = Vec::from_iter(text.parse::<TokenStream>().unwrap());
    for name in ["pga2d", "pga3d"] {
        let mut types = Vec::new();
        public_types(module(&tokens, name), &mut types);
        assert!(types.iter().any(|(name, _)| name == "RigidBody"));
        types.retain(|(_, has_example)| !has_example);
        assert!(types.is_empty(), "{name} lacks examples: {types:?}");
    }
}

#[test]
fn a_users_module_has_no_doctests() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("user");
    let manifest = format!(
        "[workspace]\n[package]\nname = 'user'\nedition = '2024'\n[lib]\npath = 'lib.rs'\n\
         [dependencies]\npga-runtime = {{ path = {:?}, default-features = false }}",
        runtime()
    );
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("lib.rs"), USER_MODULES).unwrap();
    fs::copy(runtime().join("../Cargo.lock"), folder.join("Cargo.lock")).unwrap();

    let text = expansion(&folder, "pga-runtime/formulas,pga-runtime/mechanics");
    assert!(text.contains("pub struct RigidBody"));
    assert_eq!(text.lines().find(|line| line.contains(FENCE)), None);
}
