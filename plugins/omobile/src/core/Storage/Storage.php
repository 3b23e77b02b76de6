<?php

declare( strict_types=1 );

namespace OMobile\Storage;

use OMobile_Storage_Interface;

/**
 * Where cached values are kept. Locks and rate limits are not: they must survive a flush.
 *
 * @internal
 */
final class Storage {
	public static function adapter(): OMobile_Storage_Interface {
		$default = new TransientStorage();

		$adapter = apply_filters( 'omobile_storage_adapter', $default );
		if ( $adapter instanceof OMobile_Storage_Interface ) {
			return $adapter;
		}
		_doing_it_wrong(
			'omobile_storage_adapter',
			esc_html__( 'The adapter must implement OMobile_Storage_Interface. Transients are used instead.', 'omobile' ),
			'1.0.0'
		);

		return $default;
	}
}
