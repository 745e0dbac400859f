"""make_site.py CSR_FILE CERTIFICATE_FILE

Makes a site through the generated client of the admin API, writes its certificate, and prints its id.
"""

import os
import sys
from pathlib import Path

import openapi_client as admin

request_file, certificate_file = map(Path, sys.argv[1:])
client = admin.ApiClient(admin.Configuration(host=os.environ["ADMIN_URL"], access_token=os.environ["ADMIN_TOKEN"]))
tenant = admin.TenantsApi(client).create_tenant(admin.TenantRequest(name="Scratch"))
site = admin.SitesApi(client).create_site(tenant.id, admin.SiteRequest(name="Shop", origins=["https://shop.example"]))
request = admin.CertificateRequest(csr=request_file.read_text(), may_reenrol=False)
certificate_file.write_text(admin.CertificatesApi(client).issue_certificate(site.id, request).certificate)
print(site.id)
