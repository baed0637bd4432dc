import { openWorkbook } from "../host/harness";
import { describeWith } from "../tools/find";

/** Opens the pane again as that platform's Excel would, so that Office.js loads that platform's build. */
async function reopen(book, platform, fragment = "") {
  await book.page.evaluate(
    ([hostInfo, fragment]) => {
      const connect = window.connectPane;
      window.connectPane = () => ({ ...connect(), GetHostInfo: () => hostInfo });
      const pane = document.querySelector("iframe");
      pane.src = `${pane.src}?again${fragment}`;
    },
    [`Excel$${platform}$16.00$en-US$$$disableLogging$0`, fragment],
  );
}

const loaded = (book, file) => book.requests.some((url) => url.endsWith(file));

describeWith("chromium")("under the pane's policy", () => {
  test("the Mac build of Office.js starts, and the pane shows", async () => {
    const book = await openWorkbook();
    await reopen(book, "Mac");
    await book.pane.waitForURL(/\?again/);
    await book.pane.getByRole("button", { name: "Cost route" }).waitFor();
    expect(loaded(book, "excel-mac-16.00.js")).toBe(true);
    expect(book.errors).toEqual([]);
  });

  // It talks only to hosts that Microsoft lists or the user trusts, so here it can go no further than this.
  test("the web build loads, and can open the frame in which it asks whether to trust its host", async () => {
    const book = await openWorkbook();
    const frame = book.page.waitForRequest(/AgaveErrorUX\/index\.html/);
    await reopen(book, "Web", `#&_xdm_Info=conversation|pane|${new URL(book.page.url()).origin}`);
    await frame;
    expect(loaded(book, "excel-web-16.00.js")).toBe(true);
    expect(book.errors.filter((error) => /Content Security Policy/i.test(error))).toEqual([]);
  });
});
