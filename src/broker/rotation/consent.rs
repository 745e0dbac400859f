//! No request terminates an account unless it says how many it will.

use super::Rotation;
use crate::broker::base::{Code, Extra, LiveSite, Result};
use crate::protocol::forecast::Terminations;

impl Rotation {
    /// Refuses unless `confirmed` is the number of accounts that will or may be terminated with the keys whose
    /// index `is_doomed`. Counting takes long on a large site, so it is done before the transaction begins.
    pub(super) async fn require_consent(
        &self,
        site: &LiveSite,
        is_doomed: impl Fn(usize) -> bool,
        confirmed: Option<u64>,
    ) -> Result<()> {
        let Some((_, newest)) = site.array().enumerate().find(|(index, _)| is_doomed(*index)) else { return Ok(()) };
        let cohorts = self.store.accounts(site.id).cohorts(newest.generation, self.clock.now()).await?;
        let count = Terminations::of(&cohorts, &site.generations(), is_doomed);
        let (Terminations { will, may }, sum) = (count, count.sum());
        if sum == 0 || confirmed == Some(sum) {
            return Ok(());
        }
        let detail = format!(
            "This will terminate {will} account(s), and may terminate {may} more whose renewed key has not logged in \
             yet. To go ahead, repeat the request with confirm_terminations: {sum}."
        );
        Err(Code::WouldTerminateAccounts.because(detail).with(Extra::Terminations(count)))
    }
}
