#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace ersim::report {

/// Holds a piece of a page. Text that becomes one is escaped, so a user's name can never become markup.
class Html {
 public:
  Html() = default;
  Html(std::string_view text);
  Html(const std::string& text) : Html(std::string_view(text)) {}
  Html(const char* text) : Html(std::string_view(text)) {}

  /// Escapes nothing, so it takes only what the program itself wrote.
  static Html trusted(std::string_view markup);

  const std::string& markup() const { return markup_; }
  bool empty() const { return markup_.empty(); }
  Html& operator+=(const Html& more);

 private:
  std::string markup_;
};

/// Puts the parts, in order, in place of each {} of the markup.
Html html(const char* markup, std::initializer_list<Html> parts = {});

using HtmlRow = std::vector<Html>;

/// The first cell of each row heads it. `style` is "numbers", which are set to the right, or "words".
Html table(std::string_view style, const HtmlRow& headings, const std::vector<HtmlRow>& rows);

/// Stands where a result has nothing to show.
Html empty_notice(const Html& why);
Html note(const Html& text);

/// A folded part is closed until the reader opens it. An appendix stays closed on paper too.
Html folded(const Html& label, const Html& body);
Html appendix(const Html& label, const Html& body);

}  // namespace ersim::report
