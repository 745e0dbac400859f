import os

from flask import Flask
from halfkey.flask import Halfkey

app = Flask(__name__)
halfkey = Halfkey(app)


@app.get("/")
def home() -> str:
    user = halfkey.user()
    status = f"Logged in as {user.account_id}" if user else "Not logged in"
    return f'<!doctype html><title>Shop</title><p>{status}</p><script src="/halfkey/login.js"></script>'


@app.get("/account")
def account() -> str:
    user = halfkey.require_user()
    return f"<!doctype html><title>Account</title><p>Your account is {user.account_id}</p>"


if __name__ == "__main__":
    app.run("localhost", int(os.environ.get("PORT", "3000")))
