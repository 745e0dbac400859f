//! A real SMTP server on loopback, `tests/devices/smtp.py`, and the mail that it has taken.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

use super::broker::Builder;
use super::{Broker, Stack, eventually, free_ports, text};

pub struct Smtp {
    pub port: u16,
    options: Vec<String>,
    process: Option<Child>,
    folder: TempDir,
}

impl Smtp {
    pub fn start() -> Self {
        Self::with(&[])
    }

    pub fn with(options: &[&str]) -> Self {
        let options = options.iter().map(|option| (*option).to_owned()).collect();
        let mut smtp = Self { port: free_ports(), options, process: None, folder: TempDir::new().unwrap() };
        smtp.resume();
        smtp
    }

    /// Starts it, on the port that it had.
    pub fn resume(&mut self) {
        eventually("the SMTP server listens; scripts/test installs aiosmtpd", || {
            let mut python = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/target/venv/bin/python"));
            python.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/devices/smtp.py")).arg(self.port.to_string());
            python.arg(self.folder.path()).args(&self.options);
            self.stop();
            let process = python.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
            BufReader::new(self.process.insert(process).stdout.take().unwrap()).lines().next().is_some()
        });
    }

    pub fn stop(&mut self) {
        if let Some(mut process) = self.process.take() {
            drop((process.kill(), process.wait()));
        }
    }

    /// A broker that sends its mail here.
    pub fn broker(&self, stack: Stack) -> Builder {
        self.settings().iter().fold(Broker::builder(stack), |builder, (name, value)| builder.env(name, value))
    }

    pub fn settings(&self) -> [(&'static str, String); 2] {
        let from = "Example login <login@halfkey.test>".to_owned();
        [("HALFKEY_MAIL__URL", format!("smtp://127.0.0.1:{}", self.port)), ("HALFKEY_MAIL__FROM", from)]
    }

    /// What has [arrived](Self::arrived) once the outbox has no more waiting.
    pub fn take(&self, broker: &Broker) -> Vec<Mail> {
        let database = broker.database();
        eventually("the outbox is empty", || database.count("outbox WHERE due_at IS NOT NULL") == 0);
        self.arrived()
    }

    /// The mail since this was last asked, in the order of its arrival.
    pub fn arrived(&self) -> Vec<Mail> {
        let mut files: Vec<_> = self.folder.path().read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
        files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
        files.sort();
        let take = |file| {
            let mail = Mail(serde_json::from_slice(&std::fs::read(&file).unwrap()).unwrap());
            std::fs::remove_file(file).map(|()| mail).unwrap()
        };
        files.into_iter().map(take).collect()
    }

    /// Demands that exactly one mail has come, to this address.
    #[track_caller]
    pub fn one(&self, broker: &Broker, to: &str) -> Mail {
        let mut mails = self.take(broker);
        assert_eq!(mails.iter().map(Mail::to).collect::<Vec<_>>(), [to], "{mails:?}");
        mails.remove(0)
    }
}

impl Drop for Smtp {
    fn drop(&mut self) {
        self.stop();
    }
}

/// It has `to`, `headers`, `subject`, `text`, `html` and `tls`.
#[derive(Debug)]
pub struct Mail(pub Value);

impl Mail {
    pub fn to(&self) -> String {
        assert_eq!(self.0["to"].as_array().unwrap().len(), 1);
        text(&self.0["to"][0])
    }

    pub fn says(&self, words: &str) -> bool {
        ["subject", "text"].iter().any(|part| text(&self.0[part]).contains(words))
    }

    fn line(&self, is_wanted: impl Fn(&str) -> bool) -> Option<String> {
        text(&self.0["text"]).lines().find(|line| is_wanted(line)).map(str::to_owned)
    }

    pub fn code(&self) -> Option<String> {
        self.line(|line| line.len() == 8 && line.bytes().all(|c| c.is_ascii_digit()))
    }

    pub fn url(&self) -> Option<String> {
        self.line(|line| line.starts_with("http"))
    }

    /// The link's invitation, as the extra field of an enrolment.
    #[track_caller]
    pub fn link(&self) -> Value {
        let url = self.url().unwrap_or_else(|| panic!("{self:?} has no link"));
        json!({"invitation": url.split_once('#').unwrap().1.split_once("invitation=").unwrap().1})
    }
}
