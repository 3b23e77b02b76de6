<?php

declare( strict_types=1 );

namespace OMobile\PushDrivers\Providers;

use Generator;
use OMobile\Outbound\Client;
use OMobile\Outbound\Json;
use OMobile\Outbound\Request;
use OMobile\Outbound\Response;
use OMobile\PushDrivers\Envelope;
use OMobile\PushDrivers\Message;
use OMobile\PushDrivers\Obstacle;
use OMobile\PushDrivers\Outcome;

/**
 * Firebase Cloud Messaging, HTTP v1.
 *
 * @internal
 */
final class Fcm implements Driver {
	private const OAUTH = 'https://oauth2.googleapis.com';

	public function __construct( private Client $client ) {}

	public function size( Message $message ): int {
		return strlen( Json::encode( self::payload( $message ) ) );
	}

	public function bearer( array $credentials ): string {
		$account = json_decode( $credentials['service_account'], true );
		$now     = time();
		$claims  = array(
			'iss'   => $account['client_email'],
			'scope' => 'https://www.googleapis.com/auth/firebase.messaging',
			'aud'   => self::OAUTH . '/token',
			'iat'   => $now,
			'exp'   => $now + HOUR_IN_SECONDS,
		);
		$form    = array(
			'grant_type' => 'urn:ietf:params:oauth:grant-type:jwt-bearer',
			'assertion'  => ProviderJwt::sign(
				array(
					'alg' => 'RS256',
					'typ' => 'JWT',
				),
				$claims,
				$account['private_key']
			),
		);

		$url      = Endpoint::url( 'fcm', self::OAUTH, '/token' );
		$headers  = array( 'Content-Type' => 'application/x-www-form-urlencoded' );
		$response = $this->client->post( new Request( $url, http_build_query( $form, '', '&' ), $headers ) );
		$token    = $response->json()['access_token'] ?? null;
		if ( 200 === $response->status && is_string( $token ) ) {
			return $token;
		}

		throw in_array( $response->status, array( 400, 401, 403 ), true )
			? Obstacle::blocked( 'ServiceAccountRefused', '(' . Outcome::reason( $response->json()['error'] ?? null, $response->status ) . ')' )
			: new Obstacle( new Outcome( Outcome::WAIT, 'Unreachable', $response->retry_after ?? 0, $response->error ) );
	}

	public function probe( array $credentials, string $bearer ): Outcome {
		$dry_run = array(
			'validate_only' => true,
			'message'       => array( 'topic' => 'omobile-check' ),
		);

		return self::outcome( $this->client->post( self::request( self::url( $credentials ), $bearer, $dry_run ) ) );
	}

	public function send( array $credentials, string $bearer, array $envelopes ): Generator {
		$url     = self::url( $credentials );
		$request = static fn( Envelope $envelope ): Request => self::request( $url, $bearer, array( 'message' => self::message( $envelope ) ) );

		foreach ( $this->client->post_all( array_map( $request, $envelopes ) ) as $responses ) {
			yield array_map( array( self::class, 'outcome' ), $responses );
		}
	}

	/** @param array<string, string> $credentials */
	private static function url( array $credentials ): string {
		$project = rawurlencode( json_decode( $credentials['service_account'], true )['project_id'] );

		return Endpoint::url( 'fcm', 'https://fcm.googleapis.com', "/v1/projects/{$project}/messages:send" );
	}

	/** @param array<string, mixed> $body */
	private static function request( string $url, string $bearer, array $body ): Request {
		return new Request( $url, Json::encode( $body ), array( 'Authorization' => "Bearer {$bearer}" ) );
	}

	/** @return array<string, mixed> */
	private static function payload( Message $message ): array {
		return array(
			'notification' => $message->text + array_filter( array( 'image' => $message->content['image_url'] ) ),
			'data'         => (object) array_map( static fn( mixed $value ): string => is_string( $value ) ? $value : Json::encode( $value ), $message->data ),
		);
	}

	/** @return array<string, mixed> */
	private static function message( Envelope $envelope ): array {
		$content = $envelope->message->content;
		$android = array( 'priority' => 'high' );
		$apns    = array( 'payload' => array( 'aps' => array( 'sound' => 'default' ) ) );

		if ( $content['image_url'] ) {
			$apns['payload']['aps']['mutable-content'] = 1;
			$apns['fcm_options']                       = array( 'image' => $content['image_url'] );
		}
		if ( '' !== $content['collapse_key'] ) {
			$android        += array(
				'collapse_key' => $content['collapse_key'],
				'notification' => array( 'tag' => $content['collapse_key'] ),
			);
			$apns['headers'] = array( 'apns-collapse-id' => $content['collapse_key'] );
		}

		return array(
			'token'   => $envelope->token,
			'android' => $android,
			'apns'    => $apns,
		) + self::payload( $envelope->message );
	}

	private static function outcome( Response $response ): Outcome {
		if ( ! $response->status ) {
			return Outcome::unanswered( $response );
		}
		if ( 200 === $response->status ) {
			return new Outcome( Outcome::SENT );
		}

		$error = $response->json()['error'] ?? array();
		$code  = $error['status'] ?? null;
		foreach ( (array) ( $error['details'] ?? array() ) as $detail ) {
			if ( str_ends_with( (string) ( $detail['@type'] ?? '' ), 'FcmError' ) ) {
				$code = $detail['errorCode'] ?? $code;
			}
		}
		$reason = Outcome::reason( $code, $response->status );

		return match ( true ) {
			'UNREGISTERED' === $reason, 'INVALID_ARGUMENT' === $reason && self::blames_token( $error ) => new Outcome( Outcome::DEAD, $reason ),
			'SENDER_ID_MISMATCH' === $reason, 'THIRD_PARTY_AUTH_ERROR' === $reason => new Outcome( Outcome::SUSPECT, $reason ),
			401 === $response->status => new Outcome( Outcome::STALE, $reason ),
			// A 404 that does not say UNREGISTERED is about the project, not the token.
			403 === $response->status, 404 === $response->status => new Outcome( Outcome::BLOCKED, $reason ),
			// One device can be over its quota. The project's own limit comes as a plain RESOURCE_EXHAUSTED.
			'QUOTA_EXCEEDED' === $reason => new Outcome( Outcome::THROTTLED, $reason, $response->retry_after ?? MINUTE_IN_SECONDS ),
			408 === $response->status => new Outcome( Outcome::RETRY, $reason ),
			429 === $response->status => new Outcome( Outcome::WAIT, $reason, $response->retry_after ?? MINUTE_IN_SECONDS ),
			$response->status >= 500 => new Outcome( $response->retry_after ? Outcome::THROTTLED : Outcome::RETRY, $reason, $response->retry_after ?? 0 ),
			default => new Outcome( Outcome::REFUSED, $reason ),
		};
	}

	/** INVALID_ARGUMENT stands for a bad message too. FCM names the token as the field at fault, or only in its text. */
	private static function blames_token( mixed $error ): bool {
		foreach ( (array) ( $error['details'] ?? array() ) as $detail ) {
			if ( in_array( 'message.token', array_column( (array) ( $detail['fieldViolations'] ?? array() ), 'field' ), true ) ) {
				return true;
			}
		}
		$text = $error['message'] ?? null;

		return is_string( $text ) && str_starts_with( $text, 'The registration token is not a valid FCM registration token' );
	}
}
