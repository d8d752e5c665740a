#include "analysis/report/pages/html.hpp"

#include <stdexcept>

namespace ersim::report {

Html::Html(std::string_view text) {
  for (const char letter : text) {
    switch (letter) {
      case '&':
        markup_ += "&amp;";
        break;
      case '<':
        markup_ += "&lt;";
        break;
      case '>':
        markup_ += "&gt;";
        break;
      case '"':
        markup_ += "&quot;";
        break;
      default:
        markup_ += letter;
    }
  }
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
  Html whole;
  std::string_view rest = markup;
  for (const Html& part : parts) {
    const std::size_t gap = rest.find("{}");
    if (gap == std::string_view::npos) throw std::logic_error(std::string("too many parts for ") + markup);
    whole += Html::trusted(rest.substr(0, gap));
    whole += part;
    rest.remove_prefix(gap + 2);
  }
  return whole += Html::trusted(rest);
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

Html absence(const Html& why) { return html(R"(<p class="absence">{}</p>)", {why}); }

Html folded(const Html& label, const Html& body) {
  return html("<details><summary>{}</summary>{}</details>\n", {label, body});
}

Html appendix(const Html& label, const Html& body) {
  return html(R"(<details class="appendix"><summary>{}</summary>{}</details>)", {label, body});
}

}  // namespace ersim::report
