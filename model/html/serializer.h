#pragma once

#include "model/html/tree.h"

namespace sheetsmith::html {

/// Writes nodes as a browser's innerHTML does: every tag closed, every value in double quotes. It does not sanitize.
QString serialize(const Nodes& nodes);
QString serialize(const Node& node);

QString startTag(const QString& tag, const QList<Attribute>& attributes);

} // namespace sheetsmith::html
