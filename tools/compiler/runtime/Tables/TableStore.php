<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Tables;

use PluginNamespace\Runtime\Db;
use PluginNamespace\Runtime\Deadline;
use PluginNamespace\Runtime\Time;

// phpcs:disable WordPress.DB.PreparedSQL -- The names are the contract's, and Clause prepares each value.

/**
 * Plain reads and writes of one table. The build makes a subclass for each, in generated/Tables.
 *
 * @internal
 * @template Row of array<string, mixed>
 * @template Values of array<string, mixed>
 * @phpstan-import-type Conditions from Clause
 */
abstract class TableStore {
	private const DELETE_BATCH = 1000;

	protected const NAME = '';
	/** The columns that a row is made of. */
	protected const SELECT = '*';
	protected const ORDER  = 'id';
	/** The column of each field that goes by another name. */
	protected const COLUMN_OF = array();
	/** Those of `created_at` and `updated_at` that the table has. */
	protected const STAMPS = array();

	/**
	 * Gives a row from $wpdb its types. Hand-written queries use it too.
	 *
	 * @param array<string, mixed> $row
	 * @return Row
	 */
	abstract public static function from_row( array $row ): array;

	/**
	 * @param Conditions $where
	 * @return Row|null
	 * @phpstan-impure
	 */
	public function find( array $where ): ?array {
		return $this->select( $where, 'LIMIT 1' )[0] ?? null;
	}

	/**
	 * @param Conditions $where
	 * @return list<Row>
	 * @phpstan-impure
	 */
	public function all( array $where = array() ): array {
		return $this->select( $where, '' );
	}

	/**
	 * @param Conditions $where
	 * @return array{list<Row>, int} The page's rows, and how many there are on all pages.
	 */
	public function page( int $page, int $per_page, array $where = array() ): array {
		$offset = ( $page - 1 ) * $per_page;

		return array( $this->select( $where, "LIMIT {$per_page} OFFSET {$offset}" ), $this->count( $where ) );
	}

	/**
	 * @param Conditions $where
	 * @phpstan-impure
	 */
	public function count( array $where = array() ): int {
		global $wpdb;

		return (int) Db::value( $wpdb->get_var( "SELECT COUNT(*) FROM {$this->table()} WHERE {$this->where( $where )}" ) );
	}

	/**
	 * Returns the new row's id, if the table numbers its rows.
	 *
	 * @param Values $values
	 */
	public function insert( array $values ): int {
		global $wpdb;

		$this->write( "INSERT INTO {$this->table()} {$this->new_row( $values )}" );

		return (int) $wpdb->insert_id;
	}

	/**
	 * Returns false, and changes nothing, if a row has the same unique key.
	 *
	 * @param Values $values
	 * @phpstan-impure
	 */
	public function insert_if_new( array $values ): bool {
		return (bool) $this->write( "INSERT IGNORE INTO {$this->table()} {$this->new_row( $values )}" );
	}

	/**
	 * Inserts the row, or gives these values to the one that has the same unique key.
	 *
	 * @param Values $values
	 */
	public function upsert( array $values ): void {
		$changes = Clause::set( $this->columns( $values, array( 'updated_at' ) ) );

		$this->write( "INSERT INTO {$this->table()} {$this->new_row( $values )} ON DUPLICATE KEY UPDATE {$changes}" );
	}

	/**
	 * @param Values     $values
	 * @param Conditions $where
	 */
	public function update( array $values, array $where ): int {
		$changes = Clause::set( $this->columns( $values, array( 'updated_at' ) ) );

		return $this->write( "UPDATE {$this->table()} SET {$changes} WHERE {$this->where( $where )}" );
	}

	/**
	 * @param Conditions $where
	 * @phpstan-impure
	 */
	public function delete( array $where ): int {
		return $this->write( "DELETE FROM {$this->table()} WHERE {$this->where( $where )}" );
	}

	/**
	 * For more rows than one statement should lock. What is left when time is up stays for the next call.
	 *
	 * @param Conditions $where
	 */
	public function delete_in_batches( array $where, Deadline $deadline ): void {
		$statement = "DELETE FROM {$this->table()} WHERE {$this->where( $where )} LIMIT " . self::DELETE_BATCH;

		do {
			$deleted = $this->write( $statement );
		} while ( self::DELETE_BATCH === $deleted && ! $deadline->passed() );
	}

	/**
	 * What the database stores for values of another form, such as JSON.
	 *
	 * @param array<string, mixed> $values By column.
	 * @return array<string, mixed>
	 */
	protected static function encode( array $values ): array {
		return $values;
	}

	protected function table(): string {
		global $wpdb;

		return $wpdb->{static::NAME};
	}

	/**
	 * @param Conditions $where
	 * @return list<Row>
	 */
	private function select( array $where, string $limit ): array {
		global $wpdb;

		$columns = static::SELECT;
		$order   = static::ORDER;
		$rows    = $wpdb->get_results( "SELECT {$columns} FROM {$this->table()} WHERE {$this->where( $where )} ORDER BY {$order} {$limit}", ARRAY_A );

		return array_map( array( static::class, 'from_row' ), Db::rows( $rows ) );
	}

	/** @phpstan-impure */
	private function write( string $statement ): int {
		global $wpdb;

		return Db::write( static fn() => $wpdb->query( $statement ) );
	}

	/** @param Conditions $where */
	private function where( array $where ): string {
		return Clause::where( self::by_column( $where ) );
	}

	/** @param array<string, mixed> $values */
	private function new_row( array $values ): string {
		$columns = $this->columns( $values, array( 'created_at', 'updated_at' ) );

		return '(' . implode( ', ', array_keys( $columns ) ) . ') VALUES (' . Clause::values( $columns ) . ')';
	}

	/**
	 * @param array<string, mixed> $values
	 * @param list<string>         $stamps Columns that get the present time unless they are given.
	 * @return array<string, mixed>
	 */
	private function columns( array $values, array $stamps ): array {
		$times = array_fill_keys( array_intersect( $stamps, static::STAMPS ), Time::sql() );

		return static::encode( self::by_column( $values ) ) + $times;
	}

	/**
	 * @template Value
	 * @param array<string, Value> $fields
	 * @return array<string, Value>
	 */
	private static function by_column( array $fields ): array {
		$columns = array();
		foreach ( $fields as $field => $value ) {
			$columns[ static::COLUMN_OF[ $field ] ?? $field ] = $value;
		}

		return $columns;
	}
}
