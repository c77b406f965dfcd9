#include "model/document/uuid.h"

#include "model/document/kinds.h"

#include <QCryptographicHash>
#include <QRandomGenerator>
#include <QStringList>

#include <algorithm>

namespace sheetsmith {
namespace {

constexpr qsizetype idLength = 16;
constexpr std::string_view idAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

} // namespace

Uuid::Uuid(QString pack, QString kind, QString id)
    : m_pack(std::move(pack))
    , m_steps{{std::move(kind), std::move(id)}}
{}

Uuid Uuid::parse(const QString& text, const Uuid& holder)
{
    if (text.endsWith('.'))
        return {};
    QStringList parts = text.split('.');
    Uuid uuid;
    if (text.startsWith('.')) {
        uuid = holder;
        parts.removeFirst();
        for (; !uuid.isNull() && !parts.isEmpty() && parts.first().isEmpty(); parts.removeFirst())
            uuid.m_steps.removeLast();
        if (uuid.isNull())
            return {};
        if (parts.size() % 2 == 1) {
            if (parts.first().isEmpty())
                return {};
            uuid.m_steps.last().id = parts.takeFirst();
        }
    }
    if (parts.contains(QString()))
        return {};
    if (uuid.isNull() && parts.first() == u"Compendium" && parts.size() >= 4) {
        uuid.m_pack = parts[1] + '.' + parts[2];
        parts.remove(0, 3);
        if (parts.size() % 2 == 1 && !findKind(parts.first()))
            uuid.m_steps.append({{}, parts.takeFirst()});
    }
    if (parts.size() % 2 == 1)
        return {};
    for (qsizetype i = 0; i < parts.size(); i += 2) {
        // Systems add kinds of their own below a document, such as an item's activities.
        if (uuid.isNull() ? !findKind(parts[i]) : !parts[i].front().isUpper())
            return {};
        uuid.m_steps.append({parts[i], parts[i + 1]});
    }
    return uuid;
}

QString Uuid::toString() const
{
    QStringList parts;
    if (!m_pack.isEmpty())
        parts = QStringList{"Compendium", m_pack};
    for (const Step& step : m_steps) {
        if (!step.kind.isEmpty())
            parts.append(step.kind);
        parts.append(step.id);
    }
    return parts.join('.');
}

Uuid Uuid::top() const
{
    Uuid uuid = *this;
    if (isEmbedded())
        uuid.m_steps.resize(1);
    return uuid;
}

Uuid Uuid::parent() const
{
    if (!isEmbedded())
        return {};
    Uuid uuid = *this;
    uuid.m_steps.removeLast();
    return uuid;
}

Uuid Uuid::child(const QString& kind, const QString& id) const
{
    Uuid uuid = *this;
    uuid.m_steps.append({kind, id});
    return uuid;
}

size_t qHash(const Uuid& uuid, size_t seed)
{
    seed = qHash(uuid.pack(), seed);
    for (const Uuid::Step& step : uuid.steps())
        seed = qHashMulti(seed, step.kind, step.id);
    return seed;
}

bool isDocumentId(QStringView text)
{
    return text.size() == idLength &&
           std::all_of(text.begin(), text.end(), [](QChar c) { return c.unicode() < 128 && c.isLetterOrNumber(); });
}

QString randomId()
{
    QString id;
    while (id.size() < idLength)
        id += QLatin1Char(idAlphabet[QRandomGenerator::system()->bounded(int(idAlphabet.size()))]);
    return id;
}

QString idFrom(const QByteArray& seed)
{
    QString id;
    for (const char byte : QCryptographicHash::hash(seed, QCryptographicHash::Sha256).first(idLength))
        id += QLatin1Char(idAlphabet[uchar(byte) % idAlphabet.size()]);
    return id;
}

} // namespace sheetsmith
