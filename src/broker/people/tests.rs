use std::sync::Arc;

use uuid::Uuid;

use super::{KeyWarnings, ProfileChange};
use crate::broker::scratch::{Scratch, TICK, User};
use crate::broker::{AccountChange, SiteCaller};
use crate::mail::{Inbox, Letter, MailConfig, Route};
use crate::protocol::policy::Policy;
use crate::protocol::time::days;
use crate::protocol::verdict::Status;

struct Post {
    scratch: Scratch,
    inbox: Inbox,
    site: Uuid,
}

impl Post {
    /// Keys last 90 days, and are rotated every 45.
    async fn new(edit: impl Fn(&mut Policy)) -> Self {
        let inbox = Inbox::default();
        let mail = MailConfig { from: "login@example.com".parse().unwrap(), route: Route::Inbox(inbox.clone()) };
        let scratch = Scratch::configured(|config| config.mail = Some(mail)).await;
        let policy = |policy: &mut Policy| {
            (policy.rotation_interval_days, policy.max_keys, policy.max_active_keys) = (Some(45), 2, 2);
            edit(policy);
        };
        Self { site: scratch.add_site(scratch.add_tenant().await, policy).await, scratch, inbox }
    }

    async fn user(&self, local: &str, is_verified: bool, status: Status) -> User {
        let (user, access) = (self.scratch.user_in_session(self.site).await.0, self.scratch.access(self.site).await);
        let email = Some(Some(format!("{local}@example.com").parse().unwrap()));
        let profile = ProfileChange { email, email_verified: Some(is_verified), ..ProfileChange::default() };
        let change = AccountChange { status: Some(status), profile, ..AccountChange::default() };
        self.scratch.accounts.change(SiteCaller::Admin(&access), user.id, change).await.unwrap();
        user
    }

    /// Lets time pass and the upkeep run, as on two nodes at once. Returns the new letters.
    async fn after(&self, time: std::time::Duration) -> Vec<Letter> {
        let (scratch, seen) = (&self.scratch, self.inbox.letters().len());
        scratch.wait(time);
        scratch.rotation.rotate_due_sites().await.unwrap();
        let [one, other] = [(); 2].map(|()| KeyWarnings::new(scratch.base(), Arc::clone(&scratch.people)));
        tokio::try_join!(one.run(), other.run()).unwrap();
        let courier = scratch.mail_courier.as_ref().unwrap();
        courier.run().await.unwrap();
        courier.finish().await;
        let mut letters = self.inbox.letters();
        letters.truncate(letters.len() - seen);
        letters.sort_by_key(|letter| letter.to.as_str().to_owned());
        letters
    }
}

fn to(letters: &[Letter]) -> Vec<&str> {
    letters.iter().map(|letter| letter.to.as_str().trim_end_matches("@example.com")).collect()
}

#[tokio::test]
async fn a_verified_address_is_warned_once_at_30_days_and_once_at_7_of_the_day_that_then_comes() {
    let post = Post::new(|_| {}).await;
    let ends_at = post.scratch.base().clock.now() + days(90);
    let (mut away, mut back) =
        (post.user("away", true, Status::Active).await, post.user("back", true, Status::Active).await);
    post.user("unverified", false, Status::Active).await;
    post.user("held", true, Status::Held).await;
    post.user("disabled", true, Status::Disabled).await;
    assert_eq!(to(&post.after(days(45)).await), [""; 0]);
    assert_eq!(to(&post.after(days(15) - TICK).await), [""; 0]);
    let first = post.after(TICK).await;
    assert_eq!(to(&first), ["away", "back"]);
    assert!(
        first[0].subject.ends_with(&ends_at.date_time().date().to_string()) && first[0].text.contains("renews itself")
    );

    post.scratch.log_in(&mut back).await.unwrap();
    assert_eq!(to(&post.after(days(23) - TICK).await), [""; 0]);
    assert_eq!(to(&post.after(TICK).await), ["away"]);
    assert_eq!(to(&post.after(days(7) - TICK).await), [""; 0]);
    assert_eq!(to(&post.after(TICK).await), [""; 0]);
    assert!(post.scratch.log_in(&mut away).await.is_err());
    // The renewed key has warnings of its own.
    assert_eq!(to(&post.after(days(15)).await), ["back"]);
}

#[tokio::test]
async fn a_warning_does_not_promise_a_renewal_that_a_login_would_not_bring() {
    let post = Post::new(|policy| (policy.max_active_keys, policy.auto_reinstate) = (1, false)).await;
    post.user("away", true, Status::Active).await;
    post.after(days(45)).await;
    let letters = post.after(days(40)).await;
    assert!(letters.len() == 1 && letters[0].text.contains("to reinstate your account"));
    assert_eq!(to(&post.after(days(1)).await), [""; 0]);
}
