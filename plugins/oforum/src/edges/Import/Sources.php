<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Services;

/** @internal */
final class Sources {
	private const ALL = array( 'bbpress' => BbPress\Reader::class );

	public static function named( string $name ): Source {
		return Services::get( self::ALL[ $name ] );
	}
}
