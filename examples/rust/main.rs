//! A whole site on axum. To do the same, copy the folder beside this file into your own crate.

mod halfkey;

use std::net::SocketAddr;

use axum::{Router, response::Html, routing::get};

async fn home(user: Option<halfkey::User>) -> Html<String> {
    let state = user.map_or("Not logged in".to_owned(), |user| format!("Logged in as {}", user.account_id));
    let tag = r#"<script src="/halfkey/login.js"></script>"#;
    Html(format!(r#"<!doctype html><html lang="en"><title>Shop</title><p>{state}</p>{tag}"#))
}

async fn account(user: halfkey::User) -> String {
    format!("Your account is {}", user.account_id)
}

#[tokio::main]
async fn main() -> anyhow::Result<()> {
    let pages = Router::new().route("/", get(home)).route("/account", get(account));
    let app = halfkey::add_to(pages)?.into_make_service_with_connect_info::<SocketAddr>();
    let port = std::env::var("PORT").map_or(Ok(3000), |port| port.parse())?;
    Ok(axum::serve(tokio::net::TcpListener::bind(("localhost", port)).await?, app).await?)
}
