#include "analysis/report/pages/page.hpp"

#include "io/text/embedded.hpp"

namespace ersim {
/// Returns everything under analysis/report/assets/, and chart.min.js. cmake/embed.cmake defines it.
const EmbeddedFiles& report_files();
}  // namespace ersim

namespace ersim::report {
namespace {

/// assets/page.css has this many classes, from `colour-0` on.
constexpr std::size_t colours = 8;

constexpr const char* skeleton = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{} · ersim</title>
<style>{}</style>
</head>
<body>
<header>
<p class="kind">ERCOT Emergency Response Service · {}</p>
<h1>{}</h1>
<p class="description">{}</p>
<ul class="facts">{}</ul>
<ul id="variants">{}</ul>
</header>
<nav aria-label="Sections">{}</nav>
<main>
<noscript><p class="absence">Scripts are off, so the charts are not drawn. The findings and tables are whole.</p></noscript>
{}{}</main>
{}</body>
</html>
)";

/// Wraps the markup round every embedded file whose name has this ending.
Html assets(std::string_view ending, const char* markup) {
  Html all;
  for (const auto& [name, text] : report_files()) {
    if (name.ends_with(ending)) all += html(markup, {Html::trusted(text)});
  }
  return all;
}

Html warning_box(const std::vector<std::string>& warnings) {
  if (warnings.empty()) return {};
  Html items;
  for (const std::string& warning : warnings) items += html("<li>{}</li>", {warning});
  return html("<aside id=\"warnings\"><b>Warnings</b><ul>{}</ul></aside>\n", {items});
}

}  // namespace

std::string render(const Page& page) {
  Html facts;
  for (const std::string& fact : page.facts) facts += html("<li>{}</li>", {fact});
  Html variants;
  for (std::size_t i = 0; i < page.variants.size(); ++i)
    variants += html("<li>{}</li>", {variant_tag(page.variants, i)});
  Html links;
  Html sections;
  for (const auto& [id, title, body, link] : page.sections) {
    if (body.empty()) continue;
    links += html(R"(<a href="#{}">{}</a>)", {id, link.empty() ? id : link});
    sections += html("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", {id, title, body});
  }
  return html(skeleton,
              {page.title, assets(".css", "\n{}"), page.kind, page.title, page.description, facts, variants,
               links, warning_box(page.warnings), sections, assets(".js", "<script>\n{}</script>\n")})
      .markup();
}

Html variant_tag(const std::vector<std::string>& variants, std::size_t index) {
  return html(R"(<bdi class="variant colour-{}">{}</bdi>)",
              {std::to_string(index % colours), variants[index]});
}

}  // namespace ersim::report
