//! A strict reader of the XML that pictures use, which shares no code with their writer.

use std::collections::BTreeMap;

use pga_runtime::draw::Picture;

#[derive(Debug, Default, PartialEq)]
pub struct Node {
    pub name: String,
    pub attributes: BTreeMap<String, String>,
    pub text: String,
    pub children: Vec<Node>,
}

impl Node {
    pub fn get(&self, name: &str) -> &str {
        self.attributes.get(name).map_or("", String::as_str)
    }

    /// The pixels of a path, a circle or a text.
    pub fn pixels(&self) -> Vec<[f64; 2]> {
        pixels(
            &["d", "cx", "cy", "x", "y"]
                .map(|name| self.get(name))
                .join(" "),
        )
    }

    /// The child that animates an attribute.
    pub fn animation(&self, name: &str) -> Option<&Node> {
        self.children
            .iter()
            .find(|child| child.get("attributeName") == name)
    }
}

pub fn pixels(text: &str) -> Vec<[f64; 2]> {
    let words = text.split(['M', 'Z', ' ']).filter(|word| !word.is_empty());
    let numbers: Vec<f64> = words.map(|word| word.parse().unwrap()).collect();
    assert!(numbers.iter().all(|x| x.is_finite()), "{text}");
    numbers.chunks(2).map(|pair| [pair[0], pair[1]]).collect()
}

/// The elements of a picture, in the order of painting.
pub fn read<const D: usize>(picture: &Picture<D>) -> Vec<Node> {
    let text = picture.to_svg();
    let is_legal = |c| matches!(c, '\n' | ' '..='\u{fffd}' | '\u{10000}'..);
    assert!(
        text.chars().all(is_legal),
        "XML forbids a character of {text:?}"
    );
    let mut rest = text.as_str();
    let root = element(&mut rest);
    assert_eq!((root.name.as_str(), rest), ("svg", "\n"));
    assert_eq!(root.get("xmlns"), "http://www.w3.org/2000/svg");
    root.children
}

fn element(rest: &mut &str) -> Node {
    let (tag, after) = rest.strip_prefix('<').unwrap().split_once('>').unwrap();
    *rest = after;
    let body = tag.trim_end_matches('/');
    let (name, mut attributes) = body.split_once(' ').unwrap_or((body, ""));
    let mut node = Node {
        name: name.to_owned(),
        ..Node::default()
    };
    while !attributes.is_empty() {
        let (key, after) = attributes.split_once("=\"").unwrap();
        let (value, after) = after.split_once('"').unwrap();
        assert!(
            node.attributes
                .insert(key.to_owned(), unescape(value))
                .is_none()
        );
        attributes = after.trim_start();
    }
    while !tag.ends_with('/') {
        let (text, after) = rest.split_at(rest.find('<').unwrap());
        node.text += &unescape(text.trim_matches('\n'));
        *rest = after;
        if let Some(after) = after.strip_prefix(&format!("</{name}>")) {
            *rest = after;
            break;
        }
        node.children.push(element(rest));
    }
    node
}

fn unescape(text: &str) -> String {
    let mut parts = text.split('&');
    let start = parts.next().unwrap().to_owned();
    parts.fold(start, |sum, part| {
        let (entity, after) = part.split_once(';').unwrap();
        let entities = [
            ("amp", "&"),
            ("lt", "<"),
            ("gt", ">"),
            ("quot", "\""),
            ("apos", "'"),
        ];
        sum + entities.iter().find(|known| known.0 == entity).unwrap().1 + after
    })
}

/// The pixels of each element.
pub fn outlines<const D: usize>(picture: &Picture<D>) -> Vec<Vec<[f64; 2]>> {
    read(picture).iter().map(Node::pixels).collect()
}
