<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

use Generator;
use OMobile\Outbound\Client;
use OMobile\Outbound\Json;
use OMobile\Outbound\Request;
use OMobile\Outbound\Response;
use OMobile\PushDrivers\Message;
use OMobile\PushDrivers\Obstacle;
use OMobile\PushDrivers\Outcome;

/**
 * The Apple Push Notification service, with a .p8 key.
 *
 * @internal
 */
final class Apns implements Driver {
	private const OUTAGE_SECONDS = 900;

	public function __construct( private Client $client ) {}

	public function size( Message $message ): int {
		return strlen( self::payload( $message ) );
	}

	public function bearer( array $credentials ): string {
		if ( ! Client::has_http2() ) {
			throw Obstacle::blocked( 'NoHttp2' );
		}

		return ProviderJwt::sign(
			array(
				'alg' => 'ES256',
				'kid' => $credentials['key_id'],
			),
			array(
				'iss' => $credentials['team_id'],
				'iat' => time(),
			),
			$credentials['key']
		);
	}

	/** APNs has no dry run, but it checks the key before the token: a complaint about a token of zeros means the key is good. */
	public function probe( array $credentials, string $bearer ): Outcome {
		$url     = self::url( $credentials['environment'], str_repeat( '0', 64 ) );
		$request = new Request( $url, '{"aps":{"alert":"OMobile"}}', self::headers( $credentials, $bearer ) );
		$outcome = self::outcome( $this->client->post( $request ) );

		return 'BadDeviceToken' === $outcome->reason ? new Outcome( Outcome::SENT ) : $outcome;
	}

	public function send( array $credentials, string $bearer, array $envelopes ): Generator {
		$requests   = array();
		$is_foreign = array();
		$barred     = array();
		foreach ( $envelopes as $key => $envelope ) {
			$environment        = $envelope->environment ? $envelope->environment : $credentials['environment'];
			$is_foreign[ $key ] = $environment !== $credentials['environment'];
			$collapse_key       = $envelope->message->content['collapse_key'];
			$collapse           = '' === $collapse_key ? array() : array( 'apns-collapse-id' => $collapse_key );
			try {
				$url              = self::url( $environment, $envelope->token );
				$requests[ $key ] = new Request( $url, self::payload( $envelope->message ), self::headers( $credentials, $bearer ) + $collapse );
			} catch ( Obstacle $obstacle ) {
				$barred[ $key ] = $is_foreign[ $key ] ? self::blame_device_only( $obstacle->outcome ) : throw $obstacle;
			}
		}
		if ( $barred ) {
			yield $barred;
		}

		foreach ( $this->client->post_all( $requests ) as $responses ) {
			$outcomes = array();
			foreach ( $responses as $key => $response ) {
				$outcomes[ $key ] = $is_foreign[ $key ] ? self::blame_device_only( self::outcome( $response ) ) : self::outcome( $response );
			}
			yield $outcomes;
		}
	}

	/** For a device of the other environment: a developer's sandbox build must not pause or rest a production driver. */
	private static function blame_device_only( Outcome $outcome ): Outcome {
		$outcome->kind = match ( $outcome->kind ) {
			Outcome::BLOCKED => Outcome::SUSPECT,
			Outcome::WAIT => Outcome::RETRY,
			default => $outcome->kind,
		};

		return $outcome;
	}

	private static function url( string $environment, string $token ): string {
		$base = 'sandbox' === $environment ? 'https://api.sandbox.push.apple.com' : 'https://api.push.apple.com';

		return Endpoint::url( 'apns', $base, '/3/device/' . rawurlencode( $token ) );
	}

	/**
	 * @param array<string, string> $credentials
	 * @return array<string, string>
	 */
	private static function headers( array $credentials, string $bearer ): array {
		return array(
			'authorization'  => "bearer {$bearer}",
			'apns-topic'     => $credentials['bundle_id'],
			'apns-push-type' => 'alert',
		);
	}

	private static function payload( Message $message ): string {
		$aps = array(
			'alert' => $message->text,
			'sound' => 'default',
		);
		if ( $message->content['image_url'] ) {
			$aps['mutable-content'] = 1;
		}

		return Json::encode( compact( 'aps' ) + $message->data );
	}

	private static function outcome( Response $response ): Outcome {
		if ( ! $response->status ) {
			return Outcome::unanswered( $response );
		}
		if ( 200 === $response->status ) {
			return new Outcome( Outcome::SENT );
		}

		$error   = $response->json();
		$reason  = Outcome::reason( $error['reason'] ?? null, $response->status );
		$outcome = match ( true ) {
			410 === $response->status => new Outcome( Outcome::DEAD, $reason ),
			'BadDeviceToken' === $reason, 'DeviceTokenNotForTopic' === $reason => new Outcome( Outcome::SUSPECT, $reason ),
			'ExpiredProviderToken' === $reason => new Outcome( Outcome::STALE, $reason ),
			403 === $response->status, 'BadTopic' === $reason, 'TopicDisallowed' === $reason => new Outcome( Outcome::BLOCKED, $reason ),
			'IdleTimeout' === $reason, 408 === $response->status => new Outcome( Outcome::RETRY, $reason ),
			'TooManyProviderTokenUpdates' === $reason => new Outcome( Outcome::WAIT, $reason, $response->retry_after ?? 20 * MINUTE_IN_SECONDS ),
			429 === $response->status => new Outcome( Outcome::RETRY, $reason, $response->retry_after ?? MINUTE_IN_SECONDS ),
			$response->status >= 500 => new Outcome( Outcome::RETRY, $reason, $response->retry_after ?? self::OUTAGE_SECONDS ),
			default => new Outcome( Outcome::REFUSED, $reason ),
		};

		$outcome->dead_since = is_numeric( $error['timestamp'] ?? null ) ? (int) ( $error['timestamp'] / 1000 ) : null;

		return $outcome;
	}
}
