//! Reads a text file however it was saved, and edits it without touching any other byte.

#![allow(dead_code, reason = "each example uses a part")]

use std::ops::Range;
use std::path::Path;

/// The file's text, without a byte-order mark and with `\n` line ends.
pub fn read(path: &Path) -> Result<String, String> {
    let text = File::read(path)?.text.replace('\u{feff}', "");
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// A file in UTF-8, in marked UTF-16, or in a legacy code page.
pub struct File {
    /// All of it, with any byte-order mark and its own line ends.
    ///
    /// A byte of a code page is `?` here, which is harmless in a comment and an error in a number.
    pub text: String,
    bytes: Vec<u8>,
    encoding: Encoding,
}

impl File {
    /// The error is one line that names the file and the cause.
    pub fn read(path: &Path) -> Result<Self, String> {
        let name = path.display();
        let bytes = std::fs::read(path).map_err(|error| format!("cannot read {name}: {error}"))?;
        let encoding = Encoding::of(&bytes);
        let text = encoding.decode(&bytes);
        if text.contains('\0') {
            return Err(format!(
                "{name} is not text in UTF-8, or in UTF-16 with a byte-order mark"
            ));
        }
        Ok(Self {
            text,
            bytes,
            encoding,
        })
    }

    /// The bytes of the file, with new words for these ranges of `text`, which are in order.
    pub fn edited(&self, edits: &[(Range<usize>, String)]) -> Vec<u8> {
        let size = |range: Range<usize>| self.encoding.encode(&self.text[range]).len();
        let (mut output, mut rest, mut done) = (Vec::new(), self.bytes.as_slice(), 0);
        for (range, word) in edits {
            let (kept, after) = rest.split_at(size(done..range.start));
            output.extend(kept);
            output.extend(self.encoding.encode(word));
            (rest, done) = (&after[size(range.clone())..], range.end);
        }
        output.extend(rest);
        output
    }
}

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16 { is_big_endian: bool },
}

impl Encoding {
    fn of(bytes: &[u8]) -> Self {
        match bytes {
            [first @ 0xff, 0xfe, ..] | [first @ 0xfe, 0xff, ..] => Self::Utf16 {
                is_big_endian: *first == 0xfe,
            },
            _ => Self::Utf8,
        }
    }

    /// What stands in for invalid bytes takes as many when it is encoded again.
    fn decode(self, bytes: &[u8]) -> String {
        let Self::Utf16 { is_big_endian } = self else {
            let chunks = bytes.utf8_chunks();
            return chunks
                .map(|chunk| chunk.valid().to_owned() + &"?".repeat(chunk.invalid().len()))
                .collect();
        };
        let unit = if is_big_endian {
            u16::from_be_bytes
        } else {
            u16::from_le_bytes
        };
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    }

    fn encode(self, text: &str) -> Vec<u8> {
        let Self::Utf16 { is_big_endian } = self else {
            return text.into();
        };
        let bytes = if is_big_endian {
            u16::to_be_bytes
        } else {
            u16::to_le_bytes
        };
        text.encode_utf16().flat_map(bytes).collect()
    }
}
