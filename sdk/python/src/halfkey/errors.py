"""The exceptions that a site may meet."""


class HalfkeyError(Exception):
    """The base of this package's exceptions."""


class SiteFileError(HalfkeyError):
    """The site file is missing or unusable."""


class Unavailable(HalfkeyError):
    """The broker cannot be asked, so nobody counts as logged in. The message is for the site's owner."""


class LoginRequired(HalfkeyError):
    """The request has no valid session."""
