//! `halfkey demo`: a broker, one user's story told over its real listeners, and a shop to try it in.

mod sample;
mod shop;
mod state;
mod story;

use std::path::PathBuf;

use anyhow::{Context, ensure};
use secrecy::ExposeSecret;

use self::sample::Sample;
use self::shop::{ShopListener, port_taken};
use self::state::State;
use super::init::{self, InitArgs};
use super::serve::Node;
use super::{logging, output};
use crate::config::{Config, Log};
use crate::files;
use crate::hsm::Backend;

#[derive(clap::Args)]
pub(super) struct DemoArgs {
    /// Where the demo keeps its files. A second run goes on with them
    #[arg(long, value_name = "D", default_value = "halfkey-demo")]
    dir: PathBuf,
    /// The first of four ports [default: 8400]
    #[arg(long, value_name = "P", value_parser = clap::value_parser!(u16).range(1..=65532))]
    port: Option<u16>,
}

pub(super) async fn run(args: DemoArgs) -> anyhow::Result<()> {
    let (config, mut state) = prepare(&args).await?;
    logging::start(&Log { level: "warn".to_owned(), ..config.log.clone() })?;
    let listener = ShopListener::beside(config.listen.login.port()).await?;
    let node = Node::start(config.clone()).await?;

    let sample = Sample::prepare(&config, &args.dir, &mut state, &listener.origin).await?;
    // The sample site is the user's to change, so a later run may not get through. It still serves.
    if let Err(cause) = story::tell(&sample).await {
        output::note(format_args!("The walk-through stopped: {cause:#}"));
    }
    let (site, shop_url) = (sample.site, listener.origin.clone());
    let shop = listener.serve(&config, site, sample.site_api)?;
    let (program, urls) = (std::env::args().next().unwrap_or_else(|| "halfkey".to_owned()), &config.urls);
    let console = node.console_link().await?;
    let keyring = args.dir.join("keyring");
    let (login, admin, keyring) = (&urls.login, &urls.admin, keyring.display());
    output::print(format_args!(
        "\nHalfkey is running. Open the shop, sign up, and follow its four steps.\n\n  \
         Sample shop     {shop_url}\n  Console         {console}\n  \
         API reference   {admin}/docs\n  Operator token  {}\n  Sample site     {site}\n\n\
         To enrol and log in from another terminal instead:\n\n  \
         {program} keyring create --keyring {keyring} --broker {login}\n  \
         {program} keyring enrol --keyring {keyring} --site {site} --user me\n\n\
         Press Ctrl-C to stop.",
        state.operator_token.expose_secret(),
    ))?;
    let outcome = node.serve_until_stopped().await;
    shop.abort();
    outcome
}

async fn prepare(args: &DemoArgs) -> anyhow::Result<(Config, State)> {
    let state_file = args.dir.join(State::FILE);
    if !state_file.exists() {
        let port = args.port.unwrap_or(init::DEFAULT_PORT);
        // Found out now, while another port can still be chosen for the same directory.
        for port in port..=port + 3 {
            std::net::TcpListener::bind(("127.0.0.1", port)).with_context(|| port_taken(port))?;
        }
        let made = init::set_up(&InitArgs {
            dir: args.dir.clone(),
            port,
            hsm: Backend::Software,
            database: None,
            json: false,
        })
        .await?;
        let state = State { operator_token: made.operator_token.expose_secret().into(), site: None, certificate: None };
        state.save(&args.dir)?;
        output::print(format_args!("Set up a broker in {}.", made.dir.display()))?;
        return Ok((made.config, state));
    }
    let config = Config::load(&args.dir.join(init::CONFIG))?;
    let port = config.listen.login.port();
    ensure!(
        args.port.is_none_or(|asked| asked == port),
        "this demo was set up on port {port}; omit --port, or give a new --dir"
    );
    let state =
        files::read_text(&state_file).map_err(anyhow::Error::from).and_then(|text| Ok(serde_json::from_str(&text)?));
    Ok((config, state.with_context(|| format!("cannot read {}; give a new --dir", state_file.display()))?))
}
