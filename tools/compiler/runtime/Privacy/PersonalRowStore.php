<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Privacy;

use PluginNamespace\Runtime\Db;
use PluginNamespace\Runtime\Tables\Clause;

// phpcs:disable WordPress.DB.PreparedSQL -- The names are the contract's, and Clause prepares each value.

/**
 * Finds a person's rows in a table that declares `personal`.
 *
 * @internal
 */
final class PersonalRowStore {
	/** @param array<string, string> $known_by For each column, `user` or the key of Person that it holds. */
	public function __construct( private string $table, private string $id_column, private array $known_by ) {}

	/**
	 * A row that names another user is not theirs, even on their device: devices get shared.
	 *
	 * @param array<string, string> $known_by
	 */
	public static function condition( Person $person, array $known_by ): string {
		$user_column = array_search( 'user', $known_by, true );
		$is_nobodys  = $user_column ? array( $user_column => 0 ) : array();
		$tests       = $user_column && $person->user_id ? array( Clause::where( array( $user_column => $person->user_id ) ) ) : array();

		foreach ( $known_by as $column => $key ) {
			if ( ! empty( $person->keys[ $key ] ) ) {
				$tests[] = Clause::where( array( $column => $person->keys[ $key ] ) + $is_nobodys );
			}
		}

		return $tests ? '((' . implode( ') OR (', $tests ) . '))' : '1 = 0';
	}

	/** @return array<int|string, array<string, mixed>> By id. */
	public function page( Person $person, int $page, int $per_page ): array {
		global $wpdb;

		$theirs = self::condition( $person, $this->known_by );
		$offset = ( $page - 1 ) * $per_page;
		$rows   = $wpdb->get_results( "SELECT * FROM {$this->table} WHERE {$theirs} ORDER BY {$this->id_column} LIMIT {$per_page} OFFSET {$offset}", ARRAY_A );

		return array_column( Db::rows( $rows ), null, $this->id_column );
	}

	/** The ids are read first, so that the deletion locks nobody else's rows. */
	public function delete( Person $person, int $limit ): int {
		global $wpdb;

		$theirs = self::condition( $person, $this->known_by );
		$ids    = Db::column( $wpdb->get_col( "SELECT {$this->id_column} FROM {$this->table} WHERE {$theirs} LIMIT {$limit}" ) );
		$chosen = Clause::where( array( $this->id_column => $ids ) );

		return $ids ? Db::write( fn() => $wpdb->query( "DELETE FROM {$this->table} WHERE {$chosen} AND {$theirs}" ) ) : 0;
	}
}
