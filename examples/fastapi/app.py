import os
from typing import Annotated

import uvicorn
from fastapi import Depends, FastAPI
from fastapi.responses import HTMLResponse
from halfkey import User
from halfkey.fastapi import Halfkey

app = FastAPI(default_response_class=HTMLResponse)
halfkey = Halfkey(app)


@app.get("/")
async def home(user: Annotated[User | None, Depends(halfkey.user)]) -> str:
    status = f"Logged in as {user.account_id}" if user else "Not logged in"
    return f'<!doctype html><title>Shop</title><p>{status}</p><script src="/halfkey/login.js"></script>'


@app.get("/account")
async def account(user: Annotated[User, Depends(halfkey.require_user)]) -> str:
    return f"<!doctype html><title>Account</title><p>Your account is {user.account_id}</p>"


if __name__ == "__main__":
    # No proxy stands in front, so X-Forwarded-For is not to be believed.
    uvicorn.run(app, host="localhost", port=int(os.environ.get("PORT", "3000")), proxy_headers=False)
