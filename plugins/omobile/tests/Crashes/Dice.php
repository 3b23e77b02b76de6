<?php

namespace OMobile\Tests\Crashes;

/** Numbers that follow from a seed, whatever else uses PHP's generator. */
final class Dice {
	private static $state = 0;

	public static function seed( $seed ) {
		self::$state = crc32( "seed {$seed}" );
	}

	/** From 0 up to, but without, the bound. */
	public static function below( $bound ) {
		self::$state = hexdec( substr( md5( (string) self::$state ), 0, 12 ) );

		return self::$state % $bound;
	}

	public static function pick( $items ) {
		return $items[ self::below( count( $items ) ) ];
	}
}
