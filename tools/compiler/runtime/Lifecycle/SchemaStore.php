<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

use PluginNamespace\Runtime\Db;
use PluginNamespace\Runtime\Manifest;
use RuntimeException;

/**
 * The contract's tables on the current site.
 *
 * @internal
 */
final class SchemaStore {
	public function apply(): void {
		global $wpdb;

		require_once ABSPATH . 'wp-admin/includes/upgrade.php';

		foreach ( $this->statements() as $name => $sql ) {
			dbDelta( $sql );

			// dbDelta() reports what it tried, not what worked.
			$cause   = $wpdb->last_error;
			$missing = $this->missing_from( $name );
			if ( $missing ) {
				/* translators: 1: a table's name, 2: a list of columns and keys, 3: the database's error message. */
				$message = __( 'The table %1$s lacks %2$s. %3$s', 'plugin-slug' );

				throw new RuntimeException( trim( sprintf( $message, $wpdb->prefix . $name, implode( ', ', $missing ), $cause ) ) );
			}
		}
	}

	/** @return array<string, string> CREATE TABLE for each table. */
	public function statements(): array {
		global $wpdb;

		$site = array(
			'{prefix}'    => $wpdb->prefix,
			'{collation}' => $wpdb->get_charset_collate(),
			'{binary}'    => ( $wpdb->charset ? $wpdb->charset : 'utf8mb4' ) . '_bin',
		);

		return array_map( static fn( array $table ): string => strtr( $table['sql'], $site ), Manifest::load( 'schema' ) );
	}

	/** @return list<string> The columns and keys that a table should have and does not. */
	public function missing_from( string $name ): array {
		global $wpdb;

		$table      = Manifest::load( 'schema' )[ $name ];
		$suppressed = $wpdb->suppress_errors();
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The name is the contract's, and %i needs WordPress 6.2.
		$columns = $wpdb->get_col( "DESCRIBE `{$wpdb->prefix}{$name}`" );
		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- As above.
		$keys = array_column( (array) $wpdb->get_results( "SHOW INDEX FROM `{$wpdb->prefix}{$name}`", ARRAY_A ), 'Key_name' );
		$wpdb->suppress_errors( $suppressed );

		return array_values( array_unique( array_merge( array_diff( $table['columns'], $columns ), array_diff( $table['keys'], $keys ) ) ) );
	}

	public function drop(): void {
		global $wpdb;

		foreach ( Manifest::get( 'tables' ) as $name ) {
			// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- The name is the contract's, and %i needs WordPress 6.2.
			Db::changed( $wpdb->query( "DROP TABLE IF EXISTS `{$wpdb->prefix}{$name}`" ) );
		}
	}
}
