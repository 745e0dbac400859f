//! A tenant's quotas, and a site's totals and statistics.

use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::{Admin, Topic};
use crate::broker::{QuotaView, Read, Result, Step, Write};
use crate::http::number::Within;
use crate::http::payload::Body;
use crate::http::text::Text;
use crate::protocol::time::Timestamp;
use crate::store::{Limits, Totals};

type Most<const USUAL: u32> = Within<0, { u32::MAX }, USUAL>;

/// Null is no limit. So is a field that is left out, except `mails_per_day`, which then stays as it is.
#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct QuotaLimits {
    #[oai(nullable)]
    sites: Option<Most<10>>,
    /// In all of the tenant's sites.
    #[oai(nullable)]
    accounts: Option<Most<100_000>>,
    /// For each node, and for each of the site API, the public routes and tokens.
    #[oai(nullable)]
    requests_per_minute: Option<Within<1, { u32::MAX }, 6000>>,
    /// Manual ones, in any 24 hours.
    #[oai(nullable)]
    rotations_per_day: Option<Most<5>>,
    /// Codes, invitations, tests and repeated recovery mails in any 24 hours. Visitors of the public routes may use
    /// half. A first recovery link, a warning or a notice is always sent.
    #[oai(nullable)]
    #[serde(default)]
    mails_per_day: MaybeUndefined<Most<1000>>,
}

#[derive(Object)]
struct QuotaUsage {
    sites: u64,
    accounts: u64,
    /// This minute's on the node that answers, at the busiest of the site API, the public routes and tokens.
    requests_per_minute: u32,
    rotations_per_day: u64,
    mails_per_day: u64,
}

#[derive(Object)]
struct Quotas {
    limits: QuotaLimits,
    usage: QuotaUsage,
}

impl From<QuotaView> for Quotas {
    fn from(view: QuotaView) -> Self {
        let Limits { sites, accounts, requests_per_minute, rotations_per_day, mails_per_day } = view.limits;
        let mails_per_day = MaybeUndefined::from_opt_null(mails_per_day.map(Into::into));
        let limits = QuotaLimits {
            sites: sites.map(Into::into),
            accounts: accounts.map(Into::into),
            requests_per_minute: requests_per_minute.map(Into::into),
            rotations_per_day: rotations_per_day.map(Into::into),
            mails_per_day,
        };
        let QuotaView { sites, accounts, requests_per_minute, rotations_per_day, mails_per_day, .. } = view;
        Self { limits, usage: QuotaUsage { sites, accounts, requests_per_minute, rotations_per_day, mails_per_day } }
    }
}

#[derive(Object)]
struct SiteTotals {
    accounts: i64,
    /// Those whose every key has been destroyed.
    terminated: i64,
    password_accounts: i64,
    held: i64,
    disabled: i64,
}

#[derive(Enum)]
#[oai(rename_all = "lowercase", remote = "Step")]
enum StatisticsStep {
    Hour,
    Day,
}

#[derive(Object)]
struct Period {
    /// Its start.
    at: Text<Timestamp>,
    logins: i64,
    /// Wrong credentials, and right ones that were turned away.
    failures: i64,
    /// Logins that delivered a newer key.
    renewals: i64,
}

#[derive(Object)]
struct Statistics {
    /// Oldest first, ending with the present one.
    items: Vec<Period>,
}

pub(super) struct UsageApi;

#[OpenApi]
impl UsageApi {
    /// Get a tenant's quotas and its use of them
    #[oai(path = "/v1/tenants/:tenant/quotas", method = "get", operation_id = "get_quotas", tag = "Topic::Tenants")]
    async fn quotas(&self, admin: Admin, tenant: Path<Uuid>) -> Result<Json<Quotas>> {
        let access = admin.tenant::<Read>(tenant.0).await?;
        Ok(Json(admin.broker.usage.quotas(&access).await?.into()))
    }

    /// Set a tenant's quotas
    ///
    /// For operators. A quota below the present use takes nothing away.
    #[oai(path = "/v1/tenants/:tenant/quotas", method = "put", operation_id = "set_quotas", tag = "Topic::Tenants")]
    async fn set_quotas(&self, admin: Admin, tenant: Path<Uuid>, body: Body<QuotaLimits>) -> Result<Json<Quotas>> {
        let access = admin.broker.callers.tenant_as_operator::<Write>(&admin.actor, tenant.0).await?;
        let QuotaLimits { sites, accounts, requests_per_minute, rotations_per_day, mails_per_day } = body.read()?;
        let limits = |mut present: Limits| {
            mails_per_day.map_value(u32::from).update_to(&mut present.mails_per_day);
            Limits {
                sites: sites.map(Into::into),
                accounts: accounts.map(Into::into),
                requests_per_minute: requests_per_minute.map(Into::into),
                rotations_per_day: rotations_per_day.map(Into::into),
                ..present
            }
        };
        Ok(Json(admin.broker.usage.set_quotas(&access, limits).await?.into()))
    }

    /// Count a site's accounts
    #[oai(path = "/v1/sites/:site/totals", method = "get", operation_id = "get_totals", tag = "Topic::Sites")]
    async fn totals(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<SiteTotals>> {
        let Totals { accounts, terminated, password_accounts, held, disabled } =
            admin.broker.usage.totals(&admin.site::<Read>(site).await?).await?;
        Ok(Json(SiteTotals { accounts, terminated, password_accounts, held, disabled }))
    }

    /// Get a site's logins, failures and renewals
    ///
    /// Other nodes' counts arrive with their next round of chores.
    #[oai(path = "/v1/sites/:site/statistics", method = "get", operation_id = "get_statistics", tag = "Topic::Sites")]
    async fn statistics(
        &self,
        admin: Admin,
        site: Path<Uuid>,
        /// `hour`, unless given. Days are UTC's.
        step: Query<Option<StatisticsStep>>,
        /// 24 hours or 30 days, unless given; at most 744 hours or 366 days.
        count: Query<Option<Within<1, 744, 24>>>,
    ) -> Result<Json<Statistics>> {
        let access = admin.site::<Read>(site).await?;
        let periods = admin
            .broker
            .usage
            .statistics(&access, step.0.map_or(Step::Hour, Step::from), count.0.map(Into::into))
            .await?;
        let items = periods.into_iter().map(|it| Period {
            at: Text(it.at),
            logins: it.logins,
            failures: it.failures,
            renewals: it.renewals,
        });
        Ok(Json(Statistics { items: items.collect() }))
    }
}
