//! Counting a site's accounts by the keys that they hold.

use sea_orm::sea_query::{Expr, ExprTrait};
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

use super::accounts::count_where;
use crate::protocol::forecast::{Cohort, Holding};
use crate::protocol::time::{Timestamp, days};
use crate::protocol::verdict::{Standing, Status};
use crate::store::error::Result;
use crate::store::records::account::accounts::Column;
use crate::store::scope::Scope;
use crate::store::{Account, Store};

impl Scope<'_, Account, Store> {
    /// The accounts that have proved no generation above `up_to`. The query runs along one index, so
    /// the groups are split further by counting, and not by sorting.
    pub(crate) async fn cohorts(&self, up_to: i64, now: Timestamp) -> Result<Vec<Cohort>> {
        let keyed = Column::PasswordRecipe.is_null();
        let unexpired = keyed.clone().and(Column::ExpiresAt.is_null().or(Column::ExpiresAt.gt(now)));
        let reinstated = unexpired.clone().and(Column::ReinstatedUntil.gt(now));
        let mut query = self.existing(now).filter(Column::ProvedGeneration.lte(up_to)).select_only();
        for column in [Column::ProvedGeneration, Column::IssuedGeneration, Column::Status] {
            query = query.column(column).group_by(column);
        }
        let counts: [Expr; 4] =
            [Column::SiteId.count(), count_where(keyed), count_where(unexpired), count_where(reinstated)];
        let rows = query.exprs(counts).into_tuple::<(i64, i64, Status, i64, i64, i64, i64)>();

        let mut cohorts = Vec::new();
        for (proved, issued, status, all, keyed, unexpired, reinstated) in rows.all(self.db.reports()).await? {
            let plain = Standing { status, expires_at: None, reinstated_until: None };
            for (accounts, has_password, standing) in [
                (all - keyed, true, plain),
                (keyed - unexpired, false, Standing { expires_at: Some(now), ..plain }),
                (unexpired - reinstated, false, plain),
                (reinstated, false, Standing { reinstated_until: Some(now + days(1)), ..plain }),
            ] {
                let (holding, accounts) = (Holding { proved, issued }, accounts.unsigned_abs());
                cohorts.push(Cohort { holding, standing, has_password, accounts });
            }
        }
        Ok(cohorts)
    }
}
