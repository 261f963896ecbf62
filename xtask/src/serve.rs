//! Serves `dist/` to this machine, as a plain static host would.

use crate::shell::root;
use anyhow::{Result, anyhow};
use std::fs::File;
use std::path::{Component, Path};
use tiny_http::{Header, Request, Response, ResponseBox, Server};

const USUAL_PORT: u16 = 8080;

/// Serves until interrupted. With no `port`, it takes the usual one, or any if that is busy.
pub fn serve(port: Option<u16>) -> Result<()> {
    let listen = |port| {
        Server::http(("127.0.0.1", port)).map_err(|error| anyhow!("could not listen on port {port}: {error}"))
    };
    let server = port.map_or_else(|| listen(USUAL_PORT).or_else(|_| listen(0)), listen)?;
    println!("\nAmple is at http://{}/  (Ctrl-C stops it)", server.server_addr());
    let dist = root().join("dist");
    for request in server.incoming_requests() {
        let response = respond(&dist, &request);
        // A browser that hangs up early is no reason to stop.
        request.respond(response).ok();
    }
    Ok(())
}

fn header(name: &str, value: &str) -> Option<Header> {
    Header::from_bytes(name, value).ok()
}

fn respond(dist: &Path, request: &Request) -> ResponseBox {
    let found = || {
        let (route, query) = request.url().split_at(request.url().find('?').unwrap_or(request.url().len()));
        let relative = Path::new(route.strip_prefix('/')?);
        relative.components().all(|part| matches!(part, Component::Normal(_))).then_some(())?;
        let mut path = dist.join(relative);
        if path.is_dir() {
            if !route.ends_with('/') {
                return Some(
                    Response::empty(301)
                        .with_header(header("Location", &format!("{route}/{query}"))?)
                        .boxed(),
                );
            }
            path.push("index.html");
        }
        let response = Response::from_file(File::open(&path).ok()?)
            .with_header(header(
                "Content-Type",
                mime_guess::from_path(&path).first_or_octet_stream().as_ref(),
            )?)
            .with_header(header("Cache-Control", "no-cache")?)
            // As on GitHub Pages, so that a page on another port can try `embed.js`.
            .with_header(header("Access-Control-Allow-Origin", "*")?);
        Some(response.boxed())
    };
    found().unwrap_or_else(|| Response::from_string("Not found").with_status_code(404).boxed())
}

#[cfg(test)]
mod tests {
    use super::*;
    use tiny_http::TestRequest;

    #[test]
    fn serves_files_redirects_folders_and_stays_inside_its_root() {
        let status = |route| {
            respond(&root().join("xtask"), &TestRequest::new().with_path(route).into()).status_code().0
        };
        assert_eq!(["/Cargo.toml?x=1", "/src", "/none", "/../Cargo.toml"].map(status), [200, 301, 404, 404]);
    }
}
