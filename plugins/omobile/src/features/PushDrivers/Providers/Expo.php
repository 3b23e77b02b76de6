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
use OMobile\PushDrivers\Outcome;

/**
 * Expo's push service. It answers with a ticket, and says later, in a receipt, what Apple or Google did.
 *
 * @internal
 */
final class Expo implements Driver {
	private const MESSAGES_A_SECOND = 600;

	private float $next_send_at = 0;

	public function __construct( private Client $client ) {}

	public function size( Message $message ): int {
		return strlen( Json::encode( self::payload( $message ) ) );
	}

	public function bearer( array $credentials ): string {
		return $credentials['access_token'];
	}

	public function probe( array $credentials, string $bearer ): Outcome {
		$response = $this->call( 'getReceipts', $bearer, array( 'ids' => array( wp_generate_uuid4() ) ) );

		return 200 === $response->status ? new Outcome( Outcome::SENT ) : self::request_fault( $response );
	}

	/** Expo can refuse a whole request for one token that is not of its shape, so those travel apart. */
	public function send( array $credentials, string $bearer, array $envelopes ): Generator {
		$odd = array_filter( $envelopes, static fn( Envelope $envelope ): bool => 'expo' !== Drivers::for_token( $envelope->token ) );

		foreach ( array_filter( array( array_diff_key( $envelopes, $odd ), $odd ) ) as $share ) {
			foreach ( $this->send_together( $bearer, $share ) as $outcomes ) {
				yield $outcomes;
			}
		}
	}

	/** Anyone can register a token of a project that our access token does not cover. */
	private static function blame_token_if_unauthorized( Outcome $outcome ): Outcome {
		return 'UNAUTHORIZED' === $outcome->reason ? new Outcome( Outcome::SUSPECT, $outcome->reason ) : $outcome;
	}

	/**
	 * @param array<int, Envelope> $envelopes
	 * @return Generator<array<int, Outcome>>
	 */
	private function send_together( string $bearer, array $envelopes ): Generator {
		usleep( (int) ( 1e6 * max( 0, $this->next_send_at - microtime( true ) ) ) );
		$this->next_send_at = microtime( true ) + count( $envelopes ) / self::MESSAGES_A_SECOND;

		$address  = static fn( Envelope $envelope ): array => array( 'to' => $envelope->token ) + self::payload( $envelope->message );
		$response = $this->call( 'send', $bearer, array_map( $address, array_values( $envelopes ) ) );
		$reply    = $response->json();
		$projects = self::by_project( $reply['errors'][0] ?? null, $envelopes );

		if ( count( $projects ) > 1 ) {
			foreach ( $projects as $share ) {
				foreach ( $this->send_together( $bearer, $share ) as $outcomes ) {
					yield array_map( array( self::class, 'blame_token_if_unauthorized' ), $outcomes );
				}
			}
			return;
		}
		if ( 200 !== $response->status || isset( $reply['errors'] ) ) {
			$fault = self::request_fault( $response );
			// For one device, the fault may be its token's project and not our access token.
			if ( $fault->is( Outcome::BLOCKED ) && 1 === count( array_unique( array_column( $envelopes, 'device_id' ) ) ) ) {
				$fault->kind = Outcome::DENIED;
			}
			yield array_fill_keys( array_keys( $envelopes ), $fault );
			return;
		}

		$tickets = isset( $reply['data']['status'] ) ? array( $reply['data'] ) : ( $reply['data'] ?? null );
		yield is_array( $tickets ) && count( $tickets ) === count( $envelopes )
			? array_combine( array_keys( $envelopes ), array_map( array( self::class, 'outcome' ), $tickets ) )
			: array_fill_keys( array_keys( $envelopes ), new Outcome( Outcome::UNKNOWN, 'NoAnswer' ) );
	}

	/**
	 * @param list<string> $tickets Up to 1,000.
	 * @return array<string, Outcome> By ticket. Those that are not ready are left out.
	 */
	public function receipts( string $bearer, array $tickets ): array {
		$receipts = $this->call( 'getReceipts', $bearer, array( 'ids' => $tickets ) )->json()['data'] ?? null;

		return is_array( $receipts ) ? array_map( array( self::class, 'outcome' ), $receipts ) : array();
	}

	/** @param array<array-key, mixed> $body */
	private function call( string $method, string $bearer, array $body ): Response {
		$url = Endpoint::url( 'expo', 'https://exp.host', "/--/api/v2/push/{$method}" );

		$headers = array( 'Accept' => 'application/json' ) + ( $bearer ? array( 'Authorization' => "Bearer {$bearer}" ) : array() );

		return $this->client->post( new Request( $url, Json::encode( $body ), $headers ) );
	}

	/** @return array<string, mixed> */
	private static function payload( Message $message ): array {
		$content = $message->content;
		$payload = $message->text + array(
			'data'     => (object) $message->data,
			'sound'    => 'default',
			'priority' => 'high',
		);

		if ( $content['image_url'] ) {
			$payload['richContent']    = array( 'image' => $content['image_url'] );
			$payload['mutableContent'] = true;
		}
		if ( '' !== $content['collapse_key'] ) {
			$payload['collapseId'] = $content['collapse_key'];
			$payload['tag']        = $content['collapse_key'];
		}

		return $payload;
	}

	/**
	 * One request may hold one project's tokens only. When it held more, Expo says which are whose.
	 *
	 * @param array<int, Envelope> $envelopes
	 * @return array<array-key, array<int, Envelope>>
	 */
	private static function by_project( mixed $error, array $envelopes ): array {
		if ( 'PUSH_TOO_MANY_EXPERIENCE_IDS' !== ( $error['code'] ?? null ) ) {
			return array();
		}
		$project_of = array();
		foreach ( (array) ( $error['details'] ?? array() ) as $project => $tokens ) {
			$project_of += array_fill_keys( (array) $tokens, $project );
		}
		$shares = array();
		foreach ( $envelopes as $key => $envelope ) {
			$shares[ $project_of[ $envelope->token ] ?? '' ][ $key ] = $envelope;
		}

		return $shares;
	}

	private static function request_fault( Response $response ): Outcome {
		$reason = Outcome::reason( $response->json()['errors'][0]['code'] ?? null, $response->status );

		return match ( true ) {
			! $response->status => Outcome::unanswered( $response ),
			'UNAUTHORIZED' === $reason, 401 === $response->status, 403 === $response->status => new Outcome( Outcome::BLOCKED, 'UNAUTHORIZED' ),
			408 === $response->status => new Outcome( Outcome::RETRY, $reason ),
			'TOO_MANY_REQUESTS' === $reason, 429 === $response->status, $response->status >= 500 =>
				new Outcome( Outcome::WAIT, $reason, $response->retry_after ?? 0 ),
			default => new Outcome( Outcome::REFUSED, $reason ),
		};
	}

	/** Tickets and receipts have one shape, except that only a ticket has an id. */
	private static function outcome( mixed $ticket ): Outcome {
		if ( 'ok' === ( $ticket['status'] ?? null ) ) {
			$outcome         = new Outcome( Outcome::SENT );
			$outcome->ticket = is_string( $ticket['id'] ?? null ) ? substr( $ticket['id'], 0, 64 ) : null;

			return $outcome;
		}
		$reason = Outcome::reason( $ticket['details']['error'] ?? 'ExpoError', 200 );

		return match ( $reason ) {
			'DeviceNotRegistered' => new Outcome( Outcome::DEAD, $reason ),
			'MessageRateExceeded' => new Outcome( Outcome::RETRY, $reason, MINUTE_IN_SECONDS ),
			'MismatchSenderId', 'InvalidCredentials' => new Outcome( Outcome::SUSPECT, $reason ),
			default => new Outcome( Outcome::REFUSED, $reason ),
		};
	}
}
