#include "model/store/statement.h"

#include "model/base/json_builder.h"

#include <sqlite3.h>

namespace sheetsmith {

void Statement::Finalizer::operator()(sqlite3_stmt* statement) const
{
    sqlite3_finalize(statement);
}

int Statement::prepare(sqlite3* connection, const QString& sql)
{
    sqlite3_stmt* prepared = nullptr;
    const int code =
        sqlite3_prepare_v3(connection, sql.toUtf8().constData(), -1, SQLITE_PREPARE_PERSISTENT, &prepared, nullptr);
    m_statement.reset(prepared);
    return code;
}

int Statement::bind(const QVariantList& values)
{
    if (values.size() != sqlite3_bind_parameter_count(m_statement.get()))
        return SQLITE_RANGE;
    int code = SQLITE_OK;
    for (int i = 0; i < values.size() && code == SQLITE_OK; ++i)
        code = bindAt(i + 1, values[i]);
    return code;
}

/// A null string or array is bound as an empty one, since constData() is never null.
int Statement::bindAt(int place, const QVariant& value)
{
    sqlite3_stmt* statement = m_statement.get();
    switch (value.typeId()) {
    case QMetaType::UnknownType:
        return sqlite3_bind_null(statement, place);
    case QMetaType::Bool:
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::Long:
    case QMetaType::ULong:
    case QMetaType::LongLong:
    case QMetaType::ULongLong:
        return sqlite3_bind_int64(statement, place, value.toLongLong());
    case QMetaType::Double:
        return sqlite3_bind_double(statement, place, value.toDouble());
    case QMetaType::QByteArray: {
        const QByteArray& blob = *static_cast<const QByteArray*>(value.constData());
        return sqlite3_bind_blob64(statement, place, blob.constData(), sqlite3_uint64(blob.size()), SQLITE_STATIC);
    }
    default: {
        const QByteArray& utf8 = m_boundTexts.emplace_back(value.toString().toUtf8());
        return sqlite3_bind_text64(statement, place, utf8.constData(), sqlite3_uint64(utf8.size()), SQLITE_STATIC,
                                   SQLITE_UTF8);
    }
    }
}

int Statement::step()
{
    return sqlite3_step(m_statement.get());
}

void Statement::finish()
{
    sqlite3_reset(m_statement.get());
    sqlite3_clear_bindings(m_statement.get());
    m_boundTexts.clear();
}

qint64 Statement::integer(int column) const
{
    return sqlite3_column_int64(m_statement.get(), column);
}

double Statement::number(int column) const
{
    return sqlite3_column_double(m_statement.get(), column);
}

QString Statement::text(int column) const
{
    return textOfUtf8(bytes(column));
}

std::string_view Statement::bytes(int column) const
{
    const auto* data = static_cast<const char*>(sqlite3_column_blob(m_statement.get(), column));
    return data ? std::string_view(data, size_t(sqlite3_column_bytes(m_statement.get(), column))) : "";
}

Row Statement::row() const
{
    Row row(sqlite3_column_count(m_statement.get()));
    for (int column = 0; column < row.size(); ++column) {
        switch (sqlite3_column_type(m_statement.get(), column)) {
        case SQLITE_INTEGER:
            row[column] = integer(column);
            break;
        case SQLITE_FLOAT:
            row[column] = number(column);
            break;
        case SQLITE_BLOB: {
            const std::string_view blob = bytes(column);
            row[column] = QByteArray(blob.data(), qsizetype(blob.size()));
            break;
        }
        case SQLITE_NULL:
            row[column] = QString();
            break;
        default:
            row[column] = text(column);
        }
    }
    return row;
}

} // namespace sheetsmith
