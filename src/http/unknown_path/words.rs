//! What the page says: on the login listener in the languages of the login pages, and to admins in English.

pub(in crate::http) struct Words {
    pub(super) language: &'static str,
    pub(super) title: &'static str,
    pub(super) advice: &'static str,
    /// Each is a path and its text.
    pub(super) links: &'static [(&'static str, &'static str)],
    pub(super) notice: &'static str,
}

pub(in crate::http) fn for_admins(_accepted: &str) -> &'static Words {
    &Words {
        language: "en",
        title: "There is no such page",
        advice: "This is Halfkey's address for admins. If you followed a link, check that it was copied whole.",
        links: &[("/", "Open the console"), ("/docs", "Read the API reference")],
        notice: "",
    }
}

/// Browsers list their languages in the order of preference.
pub(in crate::http) fn for_users(accepted: &str) -> &'static Words {
    let mut names = accepted.split(',').filter_map(|tag| tag.trim().split(['-', ';']).next());
    let spoken = |name: &str| FOR_USERS.iter().find(|words| words.language.eq_ignore_ascii_case(name));
    names.find_map(spoken).unwrap_or(&ENGLISH)
}

const ENGLISH: Words = Words {
    language: "en",
    title: "There is no such page",
    advice: "To log in, go back to the site that you want to use. If you followed a link, check that it was copied whole.",
    links: &[("/", "Open your keyring, to see your accounts")],
    notice: "",
};

static FOR_USERS: [Words; 5] = [
    ENGLISH,
    Words {
        language: "de",
        title: "Diese Seite gibt es nicht",
        advice: "Gehen Sie zum Anmelden zurück zu der Website, die Sie nutzen möchten. Wenn Sie einem Link gefolgt sind, \
                 prüfen Sie, ob er vollständig kopiert wurde.",
        links: &[("/", "Schlüsselbund öffnen, um Ihre Konten zu sehen")],
        notice: "Diese Übersetzung wurde maschinell erstellt.",
    },
    Words {
        language: "es",
        title: "Esta página no existe",
        advice: "Para iniciar sesión, vuelve al sitio que quieres usar. Si has seguido un enlace, comprueba que se \
                 copió entero.",
        links: &[("/", "Abre tu llavero para ver tus cuentas")],
        notice: "Esta es una traducción automática.",
    },
    Words {
        language: "fr",
        title: "Cette page n’existe pas",
        advice: "Pour vous connecter, retournez sur le site que vous voulez utiliser. Si vous avez suivi un lien, \
                 vérifiez qu’il a été copié en entier.",
        links: &[("/", "Ouvrir votre trousseau pour voir vos comptes")],
        notice: "Cette traduction a été produite automatiquement.",
    },
    Words {
        language: "ja",
        title: "このページは存在しません",
        advice: "ログインするには、利用したいサイトに戻ってください。\
                 リンクから来た場合は、リンク全体がコピーされているか確認してください。",
        links: &[("/", "キーリングを開いてアカウントを見る")],
        notice: "このページは機械翻訳されています。",
    },
];
