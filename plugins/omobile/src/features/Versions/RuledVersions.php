<?php

declare( strict_types=1 );

namespace OMobile\Versions;

/**
 * A version that a rule names is not new to the daily limits.
 *
 * @internal
 * @phpstan-import-type NameColumns from \OMobile\DailyLimits\NewNames
 */
final class RuledVersions {
	/**
	 * @param NameColumns $columns
	 * @return NameColumns
	 */
	public static function add_name_columns( array $columns ): array {
		global $wpdb;

		$columns['versions'][ $wpdb->omobile_app_versions ] = 'version';

		return $columns;
	}
}
