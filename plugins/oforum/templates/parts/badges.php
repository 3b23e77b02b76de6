<?php
/**
 * What marks a thread: its state, its type, its room and its tags.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_thread = $args['thread'];
$of_room   = $of_thread['room'];

OF_Template::part( 'status', array( 'post' => $of_thread ) );
?>
<?php if ( $of_thread['sticky'] ) : ?>
	<span class="of-badge"><?php OF_Template::icon( 'pin' ); ?><?php esc_html_e( 'Pinned', 'oforum' ); ?></span>
<?php endif; ?>
<?php if ( $of_thread['closed'] ) : ?>
	<span class="of-badge"><?php OF_Template::icon( 'lock' ); ?><?php esc_html_e( 'Closed', 'oforum' ); ?></span>
<?php endif; ?>
<?php if ( $of_thread['solved'] ) : ?>
	<span class="of-badge of-badge--solved"><?php OF_Template::icon( 'check' ); ?><?php esc_html_e( 'Solved', 'oforum' ); ?></span>
<?php elseif ( 'discussion' !== $of_thread['type'] ) : ?>
	<span class="of-badge of-badge--<?php echo esc_attr( $of_thread['type'] ); ?>">
		<?php echo esc_html( OF_Template::thread_types()[ $of_thread['type'] ] ); ?>
	</span>
<?php endif; ?>
<?php OF_Template::action( 'of_thread_badges', $of_thread ); ?>
<?php if ( empty( $args['in_room'] ) ) : ?>
	<a class="of-badge of-badge--room" style="--of-room:<?php echo esc_attr( $of_room['color'] ); ?>" href="<?php echo esc_url( $of_room['url'] ); ?>">
		<bdi><?php echo esc_textarea( $of_room['name'] ); ?></bdi>
	</a>
<?php endif; ?>
<?php foreach ( $of_thread['tags'] as $of_tag ) : ?>
	<a class="of-badge of-badge--tag" href="<?php echo esc_url( $of_tag['url'] ); ?>"><bdi>#<?php echo esc_textarea( $of_tag['name'] ); ?></bdi></a>
<?php endforeach; ?>
