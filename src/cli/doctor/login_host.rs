//! The host that passkeys are bound to: whether it has changed, and what else is served from it.

use super::{DoctorArgs, Report};
use crate::broker::Clock;
use crate::broker::repair::{self, HostFinding};
use crate::config::Config;
use crate::store::{Reach, Store};

const TOPIC: &str = "login host";
const RISK: &str = "A page there can ask users for their passkeys, and so open their keys for every site";

pub(super) async fn check(
    args: &DoctorArgs,
    config: &Config,
    store: &Store,
    report: &mut Report,
) -> anyhow::Result<()> {
    let (login, admin, host) = (&config.urls.login, &config.urls.admin, config.urls.login.host());
    match repair::compare_host(store, login).await? {
        HostFinding::Same => report.ok(TOPIC, format_args!("{host}, as on record")),
        HostFinding::Unsettled => report.ok(TOPIC, format_args!("{host}, which `serve` will put on record")),
        HostFinding::Changed(earlier) if args.accept_login_host => {
            repair::accept_host(store, &earlier, login, &Clock::SYSTEM).await?;
            report.ok(TOPIC, format_args!("accepted {host} in place of {earlier}"));
        }
        HostFinding::Changed(earlier) => report.fault(TOPIC, repair::host_warning(&earlier, login)),
    }
    if admin.reaches_passkeys_of(login) {
        report.warn(
            TOPIC,
            format_args!("the console, {admin}, is on or under {host}. {RISK}. Give urls.admin another host"),
        );
    }
    for site in store.sites(Reach::EveryTenant).all().await? {
        for origin in site.origins.iter().filter(|origin| origin.reaches_passkeys_of(login)) {
            let finding = format!("site {} has the origin {origin}, on or under {host}", site.id);
            report.warn(TOPIC, format_args!("{finding}. {RISK}. Move the site to another host"));
        }
    }
    Ok(())
}
