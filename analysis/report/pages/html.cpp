#include "analysis/report/pages/html.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/args.h>
#include <utility>

namespace ersim::report {

Html::Html(std::string_view text) : markup_(text) {
  for (const auto& [letter, entity] :
       {std::pair{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    boost::replace_all(markup_, letter, entity);
}

Html Html::trusted(std::string_view markup) {
  Html piece;
  piece.markup_ = markup;
  return piece;
}

Html& Html::operator+=(const Html& more) {
  markup_ += more.markup_;
  return *this;
}

Html html(const char* markup, std::initializer_list<Html> parts) {
  fmt::dynamic_format_arg_store<fmt::format_context> arguments;
  for (const Html& part : parts) arguments.push_back(std::string_view(part.markup()));
  return Html::trusted(fmt::vformat(markup, arguments));
}

Html table(std::string_view style, const HtmlRow& headings, const std::vector<HtmlRow>& rows) {
  Html head;
  for (const Html& heading : headings) head += html(R"(<th scope="col">{}</th>)", {heading});
  Html body;
  for (const HtmlRow& row : rows) {
    Html cells = html(R"(<th scope="row">{}</th>)", {row.front()});
    for (std::size_t i = 1; i < row.size(); ++i) cells += html("<td>{}</td>", {row[i]});
    body += html("<tr>{}</tr>\n", {cells});
  }
  return html(
      R"(<div class="scrolls"><table class="{}"><thead><tr>{}</tr></thead><tbody>{}</tbody></table></div>)",
      {style, head, body});
}

Html empty_notice(const Html& why) { return html(R"(<p class="absence">{}</p>)", {why}); }

Html note(const Html& text) { return html(R"(<p class="note">{}</p>)", {text}); }

Html folded(const Html& label, const Html& body) {
  return html("<details><summary>{}</summary>{}</details>\n", {label, body});
}

Html appendix(const Html& label, const Html& body) {
  return html(R"(<details class="appendix"><summary>{}</summary>{}</details>)", {label, body});
}

}  // namespace ersim::report
