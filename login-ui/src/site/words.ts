// What the one tag says. The script is a single small file, so it cannot load the login pages' catalogue.
const ENGLISH = {
  login: "Log in",
  signup: "Sign up",
  logout: "Log out",
  blocked: "The browser blocked the login window. Allow pop-ups and try again.",
  away: "The login service cannot answer just now. Try again in a moment.",
};

const LANGUAGES: Record<string, typeof ENGLISH> = {
  de: {
    login: "Anmelden",
    signup: "Registrieren",
    logout: "Abmelden",
    blocked: "Der Browser hat das Anmeldefenster blockiert. Erlauben Sie Pop-ups und versuchen Sie es erneut.",
    away: "Der Anmeldedienst kann gerade nicht antworten. Versuchen Sie es gleich noch einmal.",
  },
  es: {
    login: "Iniciar sesión",
    signup: "Registrarse",
    logout: "Cerrar sesión",
    blocked:
      "El navegador bloqueó la ventana de inicio de sesión. Permite las ventanas emergentes y vuelve a intentarlo.",
    away: "El servicio de inicio de sesión no puede responder ahora. Vuelve a intentarlo en un momento.",
  },
  fr: {
    login: "Se connecter",
    signup: "S’inscrire",
    logout: "Se déconnecter",
    blocked: "Le navigateur a bloqué la fenêtre de connexion. Autorisez les pop-up et réessayez.",
    away: "Le service de connexion ne peut pas répondre pour le moment. Réessayez dans un instant.",
  },
  ja: {
    login: "ログイン",
    signup: "新規登録",
    logout: "ログアウト",
    blocked: "ログインのウィンドウがブラウザにブロックされました。ポップアップを許可して、もう一度お試しください。",
    away: "現在、ログインサービスが応答できません。少し待ってから、もう一度お試しください。",
  },
};

/** In the language of the page around `element`, or else in English. */
export function wordsAt(element: Element): typeof ENGLISH {
  const tag = element.closest("[lang]")?.getAttribute("lang") ?? "";
  return LANGUAGES[tag.toLowerCase().split("-")[0] ?? ""] ?? ENGLISH;
}
