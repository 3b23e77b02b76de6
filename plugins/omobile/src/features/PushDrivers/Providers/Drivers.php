<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

use OMobile\Runtime\Services;

/** @internal */
final class Drivers {
	public const NAMES = array( 'fcm', 'apns', 'expo' );

	public static function get( string $name ): Driver {
		return match ($name) {
			'fcm' => Services::get( Fcm::class ),
			'apns' => Services::get( Apns::class ),
			default => Services::get( Expo::class ),
		};
	}

	/** Null when the token's shape does not tell. */
	public static function for_token( string $token ): ?string {
		return match (true) {
			(bool) preg_match( '/^Expo(nent)?PushToken\[/', $token ), wp_is_uuid( strtolower( $token ) ) => 'expo',
			(bool) preg_match( '/^([0-9a-f]{2}){32,}$/iD', $token ) => 'apns',
			str_contains( $token, ':' ), str_starts_with( $token, 'APA91' ) => 'fcm',
			default => null,
		};
	}

	public static function label( string $name ): string {
		return array(
			'fcm'  => 'FCM',
			'apns' => 'APNs',
		)[ $name ] ?? 'Expo';
	}
}
