<?php

declare( strict_types=1 );

namespace OMobile\Webhooks;

use OMobile\Audit\Change;
use OMobile\Runtime\Failure;

/**
 * What the owner does with webhooks.
 *
 * @internal
 * @phpstan-import-type WebhookShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type WebhookDeliveryShape from \OMobile\Runtime\Shapes
 */
final class Webhooks {
	private const MOST = 50;

	public function __construct(
		private WebhookStore $webhooks,
		private Deliveries $deliveries,
		private Target $target,
		private Events $events,
		private Dispatcher $dispatcher,
	) {}

	public static function not_found(): Failure {
		return new Failure( 'omobile_not_found', __( 'There is no such webhook or delivery. It may have been deleted.', 'omobile' ), 404 );
	}

	public static function new_secret(): string {
		return bin2hex( random_bytes( 32 ) );
	}

	/**
	 * @param int|null $id Null to add one.
	 * @param array{url?: string, events?: list<string>, active?: bool, secret?: string} $fields
	 * @return WebhookShape
	 */
	public function save( ?int $id, array $fields ): array {
		$before = $id ? $this->get( $id ) : null;
		if ( ! $before && count( $this->webhooks->all() ) >= self::MOST ) {
			/* translators: %d: a number of webhooks. */
			throw new Failure( 'omobile_webhook_limit', sprintf( __( 'A site can have %d webhooks. Delete one first.', 'omobile' ), self::MOST ), 409 );
		}
		if ( isset( $fields['url'] ) ) {
			$fields['url'] = Target::normalise( $fields['url'] );
			$this->target->addresses( $fields['url'] );
		}
		if ( isset( $fields['events'] ) ) {
			// An event stays while the plugin that offered it is off.
			$fields['events'] = self::known( $fields['events'], array_merge( array_keys( Events::offered() ), $before['events'] ?? array() ) );
		}

		$after = $this->get( $this->webhooks->save( $id, $fields ) );
		if ( $before && $after['active'] ) {
			$this->deliveries->resume( $after['id'] );
		}
		Change::made( 'webhook', $after['id'], $before ? self::for_audit( $before ) : null, self::for_audit( $after ) );
		if ( $before && isset( $fields['secret'] ) ) {
			Change::did( 'webhook', 'secret_replaced', $after['id'] );
		}

		return $after;
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->webhooks->delete( $id );
		$this->deliveries->delete_of( $id );
		Change::made( 'webhook', $id, self::for_audit( $before ), null );
	}

	/** @return WebhookDeliveryShape */
	public function test( int $id ): array {
		return $this->resend( $this->events->queue( $this->get( $id )['id'], 'webhook.test', array( 'site' => home_url() ), 'failed' ) );
	}

	/** @return WebhookDeliveryShape */
	public function resend( int $id ): array {
		$this->dispatcher->send_now( $this->deliveries->find( $id ) ?? throw self::not_found() );

		return $this->deliveries->find( $id ) ?? throw self::not_found();
	}

	/** @return WebhookShape */
	private function get( int $id ): array {
		return $this->webhooks->all()[ $id ] ?? throw self::not_found();
	}

	/**
	 * @param list<string> $events
	 * @param list<string> $known
	 * @return list<string>
	 */
	private static function known( array $events, array $known ): array {
		$by_lower_case = array_change_key_case( array_combine( $known, $known ) );
		$spelt         = array();

		foreach ( $events as $event ) {
			if ( ! isset( $by_lower_case[ strtolower( $event ) ] ) ) {
				/* translators: 1: what was entered, 2: a list of event names. */
				$message = __( '“%1$s” is not an event. The events are: %2$s.', 'omobile' );

				throw Failure::invalid( 'events', sprintf( $message, $event, implode( ', ', $by_lower_case ) ) );
			}
			$spelt[] = $by_lower_case[ strtolower( $event ) ];
		}

		return array_values( array_unique( $spelt ) );
	}

	/**
	 * Many services put their secret in the URL, so the log gets its host and a mark that shows a change.
	 *
	 * @param WebhookShape $webhook
	 * @return array<string, mixed>
	 */
	private static function for_audit( array $webhook ): array {
		return array(
			'host'     => wp_parse_url( $webhook['url'], PHP_URL_HOST ),
			'url_hash' => substr( wp_hash( $webhook['url'] ), 0, 8 ),
			'events'   => $webhook['events'],
			'active'   => $webhook['active'],
		);
	}
}
