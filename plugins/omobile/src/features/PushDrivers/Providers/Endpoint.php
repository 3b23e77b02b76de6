<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

use OMobile\Outbound\Client;
use OMobile\PushDrivers\Obstacle;

/** @internal */
final class Endpoint {
	/** Throws an Obstacle if this site may not call it. */
	public static function url( string $driver, string $base, string $path ): string {
		$url      = untrailingslashit( (string) apply_filters( 'omobile_push_endpoint', $base, $driver ) ) . $path;
		$obstacle = Client::obstacle( $url );
		if ( $obstacle ) {
			throw Obstacle::blocked( 'CannotConnect', $obstacle );
		}

		return $url;
	}
}
