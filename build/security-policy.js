/*
 * Office.js comes from Microsoft's two script hosts, and on the web it loads MicrosoftAjax.js from a third
 * (office-js issue 1005). It and Fluent UI both set inline styles (office-js issue 1687).
 */
const OFFICE_HOSTS =
  "https://appsforoffice.microsoft.com https://officeapis.public.onecdn.static.microsoft https://ajax.aspnetcdn.com";
const SHARED =
  "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; form-action 'none'";

/** The Content-Security-Policy of each page. Neither lets anything be sent to another site. */
module.exports = {
  PANE_POLICY: `${SHARED}; script-src 'self' ${OFFICE_HOSTS}; connect-src 'self'`,
  HELP_POLICY: SHARED,
};
