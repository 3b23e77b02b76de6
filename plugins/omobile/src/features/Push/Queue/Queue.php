<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Audit\Change;
use OMobile\Outbound\Json;
use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Jobs;
use OMobile\Runtime\Rest\Input;
use OMobile\Runtime\Settings;
use OMobile\Runtime\Time;

/**
 * Takes pushes in. Queuing writes one row, whatever the audience: the dispatcher lists the recipients.
 *
 * @internal
 * @phpstan-import-type PushShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type QueuePushInput from \OMobile\Runtime\Shapes
 */
final class Queue {
	/** Campaigns planned for different days may share a collapse key without replacing each other. */
	private const COLLAPSE_SECONDS = 900;

	public function __construct(
		private Draft $draft,
		private PushStore $pushes,
		private DeliveryStore $deliveries,
		private TallyStore $tallies,
		private Results $results,
		private Audiences $audiences,
		private Settings $settings,
	) {}

	/**
	 * @param QueuePushInput $input
	 * @return array{int, bool} The push's id, and whether it is new.
	 */
	public function add( array $input, string $source ): array {
		$push     = $this->draft->check( $input );
		$audience = $this->audiences->check( $input );
		$due      = max( time(), Time::timestamp( $input['scheduled_at'] ?? Time::sql() ) );
		$replaces = '' !== $push['collapse_key'] && $due <= time() + self::COLLAPSE_SECONDS;
		$origin   = array(
			'source'          => $source,
			'idempotency_key' => $input['idempotency_key'] ?? null,
			'request_hash'    => hash( 'sha256', Json::encode( array( $push, $audience ) ) ),
			'collapse_hash'   => $replaces ? hash( 'sha256', Json::encode( array( $push['collapse_key'], $audience ) ) ) : null,
		);

		$id = $this->pushes->add( $push, $audience, $due, $origin );
		if ( null === $id ) {
			$first = $this->pushes->by_key( (string) $origin['idempotency_key'] );

			return $first && $first['request_hash'] === $origin['request_hash']
				? array( $first['id'], false )
				: throw new Failure(
					'omobile_idempotency_key_reused',
					__( 'This idempotency key was used for a different push. Give each push its own.', 'omobile' ),
					409
				);
		}

		if ( $origin['collapse_hash'] ) {
			$this->pushes->collapse( $id, $origin['collapse_hash'] );
		}
		if ( $due <= time() ) {
			Jobs::prompt( 'omobile_dispatch_push' );
		}
		// A forum queues one for each reply, which would drown the audit log.
		if ( 'plugin' !== $source ) {
			Change::did( 'push', 'queued', $id, null, $this->pushes->find( array( $id ) )[ $id ] );
		}

		return array( $id, true );
	}

	/**
	 * For PHP callers, whose fields have not been through the route.
	 *
	 * @param array<string, mixed> $fields
	 */
	public function add_unchecked( array $fields, string $source ): int {
		// A route takes null for "left out", but a recipient that a look-up failed to find must not mean everyone.
		foreach ( array_intersect( array_keys( $fields, null, true ), array( 'segment_id', 'user_ids', 'install_id' ) ) as $field ) {
			/* translators: %s: a field's name. */
			throw Failure::invalid( $field, sprintf( __( '%s is null. Leave it out to send to everyone.', 'omobile' ), $field ) );
		}
		if ( is_array( $fields['user_ids'] ?? null ) ) {
			$fields['user_ids'] = array_values( $fields['user_ids'] );
		}

		return $this->add( Input::for_route( 'queuePush', $fields ), $source )[0];
	}

	/** @return PushShape */
	public function get( int $id ): array {
		$push = $this->pushes->find( array( $id ) )[ $id ]
			?? throw new Failure( 'omobile_not_found', __( 'There is no such push. Old ones are deleted.', 'omobile' ), 404 );

		return $this->results->add_to( $push );
	}

	/** Says whether there was anything left to cancel. Messages that have left cannot be called back. */
	public function cancel( int $id ): bool {
		if ( ! $this->pushes->withdraw( $id, 'cancelled' ) && ! $this->pushes->change_status( $id, 'sending', 'cancelled' ) ) {
			return false;
		}
		// The dispatcher sends nothing of a cancelled push, and clears what is left after this.
		$deadline = new Deadline( 1 );
		do {
			$more = $this->deliveries->drop_pending( $id, 'cancelled', '' );
		} while ( $more && ! $deadline->passed() );
		Change::did( 'push', 'cancelled', $id );

		return true;
	}

	/** True the first time that a recipient opens it. */
	public function count_opening( int $push_id, int $device_id ): bool {
		$is_first = $this->deliveries->mark_opened( $push_id, $device_id );
		if ( $is_first ) {
			$this->tallies->outdate( $push_id );
		}

		return $is_first;
	}

	public function prune( Deadline $deadline ): void {
		do {
			$old = $this->pushes->finished_before( time() - DAY_IN_SECONDS * $this->settings->get( 'omobile_push_days' ) );
			foreach ( $old as $id ) {
				$this->pushes->delete( $id, $deadline );
			}
		} while ( $old && ! $deadline->passed() );
	}
}
