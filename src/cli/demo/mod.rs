//! `halfkey demo`: a broker, a scripted user who tries its real listeners, and two shops to try it in.

mod sample;
mod shop;
mod state;
mod story;

use std::path::PathBuf;

use anyhow::{Context, ensure};
use secrecy::ExposeSecret;

use self::sample::{BAKERY, SHOP, Sample};
use self::shop::{ShopListener, port_taken};
use self::state::{Made, State};
use super::init::{self, InitArgs};
use super::serve::Node;
use super::{logging, output};
use crate::config::{Config, Log};
use crate::files;
use crate::hsm::Backend;
use crate::mail::{Inbox, MailConfig, Route};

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
    let (mut config, mut state) = prepare(&args).await?;
    // Whatever the settings say, the demo mails nobody.
    let inbox = Inbox::default();
    config.mail =
        Some(MailConfig { from: "Halfkey demo <demo@localhost>".parse()?, route: Route::Inbox(inbox.clone()) });
    // A trial needs few connections, and the default would draw a warning about the limit on open files.
    config.server.max_connections = config.server.max_connections.min(256);
    logging::start(&Log { level: "warn".to_owned(), ..config.log.clone() })?;
    let listener = ShopListener::beside(config.listen.login.port()).await?;
    let node = Node::start(config.clone()).await?;

    let shop = Sample::prepare(&config, &args.dir, &mut state, &SHOP, listener.port).await?;
    let bakery = Sample::prepare(&config, &args.dir, &mut state, &BAKERY, listener.port).await?;
    // The story rotates the site's key, and on a later run that would age the keys of the people who have signed up.
    let story = match shop.is_new {
        true => story::tell(&shop).await.unwrap_or_else(|cause| format!("A scripted login failed: {cause:#}\n")),
        false => String::new(),
    };
    let shops = listener.serve(&config, &shop, &bakery, inbox)?;
    let (site, shop_url, bakery_url) = (shop.site, shop.origin, bakery.origin);
    let (console, admin) = (node.console_link().await?, &config.urls.admin);
    output::print(format_args!(
        "Halfkey is running. Open this first, and choose \"Sign up\":\n\n  \
         Sample shop     {shop_url}\n\n\
         The shop's page leads you on. For later:\n\n  \
         Sample bakery   {bakery_url}\n  Inbox           {shop_url}/inbox\n  Console         {console}\n  \
         API reference   {admin}/docs\n  Operator token  {}\n  Sample site     {site}\n\n\
         {story}The files are in {}, with a software keystore, which is no HSM. Press Ctrl-C to stop.",
        state.operator_token.expose_secret(),
        args.dir.display(),
    ))?;
    let outcome = node.serve_until_stopped().await;
    shops.abort();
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
        let operator_token = made.operator_token.expose_secret().into();
        let state = State { operator_token, shop: Made::default(), bakery: Made::default() };
        state.save(&args.dir)?;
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
