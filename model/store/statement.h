#pragma once

#include <QByteArray>
#include <QVariantList>

#include <memory>
#include <string_view>

struct sqlite3;
struct sqlite3_stmt;

namespace sheetsmith {

using Row = QVariantList;

/// A prepared SQLite statement, and the row at which it stands. An int is one of SQLite's result codes.
class Statement
{
public:
    [[nodiscard]] int prepare(sqlite3* connection, const QString& sql);
    /// `values` must stay until finish().
    [[nodiscard]] int bind(const QVariantList& values);
    [[nodiscard]] int step();
    void finish();

    qint64 integer(int column) const;
    double number(int column) const;
    QString text(int column) const;
    /// A text as UTF-8, or a blob. Valid until the next step.
    std::string_view bytes(int column) const;
    /// NULL comes as a null string.
    Row row() const;

private:
    struct Finalizer {
        void operator()(sqlite3_stmt* statement) const;
    };

    int bindAt(int place, const QVariant& value);

    std::unique_ptr<sqlite3_stmt, Finalizer> m_statement;
    QList<QByteArray> m_boundTexts;
};

} // namespace sheetsmith
