"""WebKit and Firefox as Debian has them, which Playwright cannot drive."""

import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
from marionette_driver.marionette import Marionette
from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService

from tools.server import serving


def installed(program, package):
    if found := shutil.which(program):
        return found
    give_up = pytest.fail if os.environ.get("SEATWISE_EVERY_BROWSER") else pytest.skip
    return give_up(f"{program} is not on PATH. It is in Debian's package {package}.")


@contextmanager
def virtual_screen():
    """WebKitGTK cannot run without one. Xvfb picks a free display, and prints it when ready."""
    command = [installed("Xvfb", "xvfb"), "-displayfd", "1", "-screen", "0", "1280x900x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as xvfb:
        try:
            yield f":{int(xvfb.stdout.readline())}"
        finally:
            xvfb.terminate()


@contextmanager
def webkit(home, proxy):
    driver = installed("WebKitWebDriver", "webkit2gtk-driver")
    options = WebKitGTKOptions()
    options.add_argument("--automation")
    options.set_capability(
        "proxy",
        {"proxyType": "manual", "httpProxy": proxy, "sslProxy": proxy, "noProxy": ["127.0.0.1"]},
    )
    with virtual_screen() as display:
        environment = {"PATH": os.environ["PATH"], "HOME": str(home), "DISPLAY": display}
        with WebKitGTK(options, WebKitGTKService(driver, env=environment)) as browser:
            browser.navigate = browser.get
            yield browser


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def firefox(home, proxy):
    host, port = proxy.split(":")
    preferences = {"network.proxy.type": 1, "network.dns.disabled": True, "network.trr.mode": 5}
    for scheme in ("http", "ssl"):
        preferences |= {f"network.proxy.{scheme}": host, f"network.proxy.{scheme}_port": int(port)}
    preferences |= {"network.proxy.allow_bypass": False, "network.proxy.failover_direct": False}
    browser = Marionette(
        bin=installed("firefox-esr", "firefox-esr"),
        app="fxdesktop",
        port=free_port(),
        headless=True,
        prefs=preferences,
        workspace=str(home),
        gecko_log=str(home / "firefox.log"),
    )
    try:
        browser.start_session()
        yield browser
    finally:
        browser.cleanup()


@pytest.fixture(params=[webkit, firefox])
def other_browser(request, tmp_path):
    """Its proxy is an empty site, so that nothing it asks for by itself leaves this computer."""
    (nothing := tmp_path / "nothing").mkdir()
    with serving(nothing) as proxy, request.param(tmp_path, urlsplit(proxy.url).netloc) as browser:
        yield browser
