#include "model/base/result.h"

#include <QDir>
#include <QStringList>

namespace sheetsmith {

Error Error::inFile(const QString& path) const
{
    return {cause, path, line, document, field};
}

Error Error::atLine(int number) const
{
    return {cause, file, number, document, field};
}

Error Error::inDocument(const QString& name) const
{
    return {cause, file, line, name, field};
}

Error Error::atField(const QString& path) const
{
    return {cause, file, line, document, path};
}

QString Error::text() const
{
    QString place = QDir::toNativeSeparators(file);
    if (line > 0)
        place = place.isEmpty() ? QObject::tr("line %1").arg(line) : place + ':' + QString::number(line);
    QStringList parts{place, document, field, cause};
    parts.removeAll(QString());
    return parts.join(": ");
}

void fail(const Error& error)
{
    throw Failure(error);
}

void fail(const QString& cause)
{
    throw Failure(Error{cause});
}

} // namespace sheetsmith
