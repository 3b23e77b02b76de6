<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Lifecycle;

/** @internal */
final class Sites {
	private const BATCH = 100;

	/**
	 * Runs the work on each site, switched to it, until it returns false.
	 *
	 * @param int|null $network_id Null for the sites of every network.
	 */
	public static function each( ?int $network_id, callable $work ): void {
		if ( ! is_multisite() ) {
			$work();
			return;
		}

		$offset = 0;
		do {
			$ids = get_sites(
				array(
					'fields'     => 'ids',
					'network_id' => $network_id ?? 0,
					'number'     => self::BATCH,
					'offset'     => $offset,
				)
			);
			foreach ( $ids as $id ) {
				if ( false === self::on( $id, $work ) ) {
					return;
				}
			}
			$offset += self::BATCH;
		} while ( $ids );
	}

	public static function on( int $site_id, callable $work ): mixed {
		switch_to_blog( $site_id );
		try {
			return $work();
		} finally {
			restore_current_blog();
		}
	}
}
