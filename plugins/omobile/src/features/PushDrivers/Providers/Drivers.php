<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

/** @internal */
final class Drivers {
	public const NAMES = array( 'fcm', 'apns', 'expo' );

	public function __construct( private Fcm $fcm, private Apns $apns, private Expo $expo ) {}

	public function get( string $name ): Driver {
		return match ( $name ) {
			'fcm' => $this->fcm,
			'apns' => $this->apns,
			default => $this->expo,
		};
	}

	/** Null when the token's shape does not tell. */
	public static function for_token( string $token ): ?string {
		return match ( true ) {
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
