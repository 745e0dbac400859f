//! `halfkey recover`

use std::path::PathBuf;

use secrecy::ExposeSecret;
use serde_json::json;

use super::output;
use crate::broker::{Broker, Clock};
use crate::config::Config;
use crate::protocol::name::Name;

#[derive(clap::Args)]
pub(super) struct RecoverArgs {
    /// The halfkey.toml that `halfkey init` wrote
    #[arg(long, value_name = "FILE", env = "HALFKEY_CONFIG")]
    config: PathBuf,
    /// The operator to recover, or to invite if there is none of this name. With --token, the token's name
    #[arg(long, default_value = "operator")]
    name: Name,
    /// Make an operator token instead of a link
    #[arg(long)]
    token: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub(super) async fn run(args: RecoverArgs) -> anyhow::Result<()> {
    let broker = Broker::open(&Config::load(&args.config)?, Clock::SYSTEM).await?;
    let outcome = recover(&broker, args).await;
    broker.close().await;
    outcome
}

async fn recover(broker: &Broker, args: RecoverArgs) -> anyhow::Result<()> {
    let (field, secret, advice) = if args.token {
        let advice = "A new operator token, shown only now. Keep it as you would a password:".to_owned();
        ("operator_token", broker.tokens.recover_operator_token(args.name).await?, advice)
    } else {
        let link = broker.member_invitations.recover_operator(args.name).await?;
        let name = link.invitation.username;
        let effect = match link.invitation.member_id {
            Some(_) => format!("This link replaces the password and authenticator of the operator {name:?}."),
            None => format!("No operator is called {name:?} yet, so this link makes one."),
        };
        ("invitation_url", link.url, format!("{effect} It works once, within seven days:"))
    };
    if args.json {
        return output::print(json!({ field: secret.expose_secret() }));
    }
    output::print(format_args!("{advice}\n\n  {}", secret.expose_secret()))
}
