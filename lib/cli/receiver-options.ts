import { Option } from '@commander-js/extra-typings';

/** The options of every command that reads detections. */
export const receiverFlags = {
  receiver: new Option('--receiver <serial>', 'the receiver of detections that name none, such as Lotek’s'),
  zone: new Option(
    '--zone <zone>',
    'the time zone of detections that name none: UTC, an offset such as -5, or a place such as America/Halifax',
  ),
};
