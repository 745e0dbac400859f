//! Webhooks, against receivers on loopback.

mod delivery;
mod events;

use std::process::Command;

use crate::harness::*;

pub struct Hook {
    pub site: Site,
    pub path: String,
    pub secret: String,
}

impl Hook {
    pub fn new(site: &Site, receiver: &Receiver, fields: Value) -> Self {
        let made = site.admin.post(&site.path("/webhooks"), with(json!({"url": receiver.url}), fields)).ok(201);
        let path = site.path(&format!("/webhooks/{}", text(&made["id"])));
        Self { site: site.clone(), path, secret: text(&made["secret"]) }
    }

    pub fn deliveries(&self) -> Vec<Value> {
        self.site.admin.items(&format!("{}/deliveries", self.path))
    }

    /// The newest delivery, once it is as wanted.
    #[track_caller]
    pub fn newest(&self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        let mut found = None;
        eventually("the delivery is as wanted", || {
            found = self.deliveries().into_iter().next().filter(&is_wanted);
            found.is_some()
        });
        found.unwrap()
    }

    pub fn resend(&self, delivery: &Value) -> Reply {
        self.site.admin.post(&format!("{}/deliveries/{}/retries", self.path, text(&delivery["id"])), json!({}))
    }
}

/// Runs the Standard Webhooks project's own Python library on a call. It prints the body that it has verified.
pub fn verification(secret: &str, call: &Call) -> Command {
    let program = "import json, sys, standardwebhooks as s; \
                   print(json.dumps(s.Webhook(sys.argv[1]).verify(sys.argv[2], json.loads(sys.argv[3]))))";
    let mut python = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/target/venv/bin/python"));
    python.args(["-c", program, secret, &call.body, &json!(call.headers).to_string()]);
    python
}
