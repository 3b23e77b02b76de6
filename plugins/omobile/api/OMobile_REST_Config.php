<?php

declare( strict_types=1 );

use OMobile\Config\ConfigCache;
use OMobile\Runtime\Services;

final class OMobile_REST_Config {
	/** Makes the next `/config` read the tables again. Needed only after writing to them directly. */
	public static function invalidate_cache(): void {
		Services::get( ConfigCache::class )->invalidate();
	}
}
