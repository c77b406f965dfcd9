#include "model/table/column.h"

namespace sheetsmith {

QString Column::text() const
{
    return isFinal ? QString("final(%1)").arg(pathText(path)) : pathText(path);
}

Column Column::parse(const QString& text)
{
    const QString opening("final(");
    if (text.startsWith(opening) && text.endsWith(')'))
        return {parsePath(text.mid(opening.size()).chopped(1).trimmed()), true};
    return {parsePath(text)};
}

} // namespace sheetsmith
